// Without the look behind, each slash of an inner run would be tried as the start of the last run.
const OUTER_SLASHES = /^\/+|(?<!\/)\/+$/g;

/** RFC 5023 §9.7 wants percent-encoded UTF-8. Clients also send it raw, which Node hands over as Latin-1. */
function decode(slug: string): string {
  const text = Buffer.from(slug, 'latin1').toString();
  const raw = text.includes('\uFFFD') ? slug : text;
  try {
    return decodeURIComponent(raw);
  } catch {
    return raw;
  }
}

/** The name that `Slug` suggests, without slashes around it. */
export function suggestedName(slug: string | undefined): string {
  return decode(slug ?? '').replace(OUTER_SLASHES, '');
}
