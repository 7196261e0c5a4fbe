/** Other browsers name Safari too, but give no `Version` before it. */
export function isSafari(userAgent = ''): boolean {
  const version = userAgent.search(/Version\/[\d.]+ /);
  return version >= 0 && userAgent.includes('Safari/', version);
}
