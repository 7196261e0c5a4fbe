import { errorMessage, isProblem, Problem } from '@podstead/problems';
import { Overrun } from './refusals.js';

/** Functions by name. Their input and output are copied, so they are data: no class survives, and no `KeyObject`. */
export type Tasks = Readonly<Record<string, (input: never) => unknown>>;

export interface Request {
  readonly name: string;
  readonly input: unknown;
}

export type Failure =
  | { readonly message: string; readonly problem?: Pick<Problem, 'kind'>; readonly stack?: string | undefined }
  | { readonly overrun: Overrun['limit'] };

export type Reply = { readonly output: unknown } | { readonly failure: Failure };

/** A `Problem` keeps all its fields, those of a subclass too. Any other error keeps its message and stack. */
export function failureOf(error: unknown): Failure {
  const message = errorMessage(error);
  if (isProblem(error)) return { message, problem: Object.assign({}, error) };
  return { message, stack: (error as Partial<Error> | null | undefined)?.stack };
}

/** Copying throws a `RangeError` for what is too deep or too large. */
export function copyingFailureOf(error: unknown): Failure {
  return (error as Error).name === 'RangeError' ? { overrun: 'memory' } : failureOf(error);
}

export function errorOf(failure: Failure): Error {
  if ('overrun' in failure) return new Overrun(failure.overrun);
  const { message, problem, stack } = failure;
  if (problem) return Object.assign(new Problem(problem.kind, message), problem);
  return Object.assign(new Error(message), stack === undefined ? {} : { stack });
}
