const PROBLEM_STATUS = {
  'bad-request': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'method-not-allowed': 405,
  'not-acceptable': 406,
  'request-timeout': 408,
  conflict: 409,
  gone: 410,
  'precondition-failed': 412,
  'too-large': 413,
  'url-too-long': 414,
  'unsupported-media-type': 415,
  'range-not-satisfiable': 416,
  unprocessable: 422,
  'too-many-requests': 429,
  'headers-too-large': 431,
  internal: 500,
  'not-supported': 501,
  'bad-gateway': 502,
  unavailable: 503,
  'gateway-timeout': 504,
  'insufficient-storage': 507,
} as const;

export type ProblemKind = keyof typeof PROBLEM_STATUS;

export interface ProblemOptions {
  /** Response headers that belong to the refusal, such as `Allow` or `Retry-After`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Further members of the problem document (RFC 9457 §3.2). */
  readonly extensions?: Readonly<Record<string, unknown>>;
  /** For the log only. */
  readonly cause?: unknown;
}

/** A refusal. Its message is shown to the caller, so it says what to do and holds no secret. */
export class Problem extends Error {
  override readonly name: string = 'Problem';
  readonly headers: Readonly<Record<string, string>>;
  readonly extensions: Readonly<Record<string, unknown>>;

  constructor(
    readonly kind: ProblemKind,
    detail: string,
    { headers = {}, extensions = {}, cause }: ProblemOptions = {},
  ) {
    super(detail, cause === undefined ? undefined : { cause });
    this.headers = headers;
    this.extensions = extensions;
  }

  get status(): number {
    return PROBLEM_STATUS[this.kind];
  }
}

export function isProblem(error: unknown, kind?: ProblemKind): error is Problem {
  return error instanceof Problem && (kind === undefined || error.kind === kind);
}

export function problemKindOf(status: number): ProblemKind | undefined {
  return (Object.keys(PROBLEM_STATUS) as ProblemKind[]).find((kind) => PROBLEM_STATUS[kind] === status);
}
