export interface PresentedToken {
  readonly scheme: 'bearer' | 'dpop';
  readonly token: string;
}

/** The token in an `Authorization` header (RFC 6750 §2.1, RFC 9449 §7.1), or nothing if it holds anything else. */
export function presentedToken(authorization: string | undefined): PresentedToken | undefined {
  const [, scheme, token] = /^(dpop|bearer) +(\S+)$/i.exec(authorization ?? '') ?? [];
  return scheme && token ? { scheme: scheme.toLowerCase() === 'dpop' ? 'dpop' : 'bearer', token } : undefined;
}
