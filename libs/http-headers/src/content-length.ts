/** The size that a message declares. Node has already refused a `Content-Length` that is no number. */
export function declaredLength(contentLength: string | undefined): number | undefined {
  return contentLength === undefined ? undefined : Number(contentLength);
}
