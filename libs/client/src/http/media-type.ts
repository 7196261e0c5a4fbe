/** An answer's `Content-Type` in lower case, without its parameters (RFC 9110 §8.3.1). */
export function mediaTypeOf(response: Response): string | undefined {
  return response.headers.get('content-type')?.split(';', 1)[0]?.trim().toLowerCase();
}
