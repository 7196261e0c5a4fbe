const IMF_FIXDATE = /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/;

/** Milliseconds since 1970, or nothing if the text is no date. It reads the obsolete forms too (RFC 9110 §5.6.7). */
export function timeOf(header: string | undefined): number | undefined {
  const time = header === undefined ? Number.NaN : Date.parse(header);
  return Number.isNaN(time) ? undefined : time;
}

/** For `Accept-Datetime`, which allows only the preferred form (RFC 7089 §2.1.1). */
export function strictTimeOf(header: string): number | undefined {
  return IMF_FIXDATE.test(header) ? timeOf(header) : undefined;
}
