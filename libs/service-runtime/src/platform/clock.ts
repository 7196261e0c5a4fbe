export class Clock {
  readonly now = (): Date => new Date();
}
