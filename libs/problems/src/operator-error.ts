/** A mistake that the person running the command can mend. It is printed as it is, with no stack trace. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}
