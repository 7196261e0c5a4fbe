/** A server's refusal. */
export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export type Result<T> = (
  | { readonly kind: 'success'; readonly data: T }
  | { readonly kind: 'error'; readonly status: number; readonly message: string }
  | { readonly kind: 'exception'; readonly exception: unknown }
) & {
  /** The data. Otherwise it throws an `HttpError`, or the exception. */
  getOrThrow(): T;
  getOrNull(): T | null;
  getOrDefault<Default>(fallback: Default): T | Default;
};

/** A call under way. It never rejects: await it for its `Result`, or await one of its methods for the data. */
export interface Call<T> extends Promise<Result<T>> {
  getOrThrow(): Promise<T>;
  getOrNull(): Promise<T | null>;
  getOrDefault<Default>(fallback: Default): Promise<T | Default>;
}

function success<T>(data: T): Result<T> {
  return { kind: 'success', data, getOrThrow: () => data, getOrNull: () => data, getOrDefault: () => data };
}

function failure<T>(cause: unknown): Result<T> {
  return {
    ...(cause instanceof HttpError
      ? { kind: 'error', status: cause.status, message: cause.message }
      : { kind: 'exception', exception: cause }),
    getOrThrow: () => {
      throw cause;
    },
    getOrNull: () => null,
    getOrDefault: (fallback) => fallback,
  };
}

/** The edge of the public API: code inside throws, and callers get a result. */
export function call<T>(work: () => Promise<T>): Call<T> {
  const result = new Promise<T>((resolve) => resolve(work())).then(success, failure<T>);
  return Object.assign(result, {
    getOrThrow: async () => (await result).getOrThrow(),
    getOrNull: async () => (await result).getOrNull(),
    getOrDefault: async <Default>(fallback: Default) => (await result).getOrDefault(fallback),
  });
}

export function hasStatus(error: unknown, ...statuses: number[]): error is HttpError {
  return error instanceof HttpError && statuses.includes(error.status);
}

/** Gives undefined where the server answers with one of `statuses`. */
export async function unless<T>(statuses: readonly number[], work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (hasStatus(error, ...statuses)) return undefined;
    throw error;
  }
}

export const MISSING = [404, 410] as const;
export const OUT_OF_REACH = [401, 403, ...MISSING] as const;
