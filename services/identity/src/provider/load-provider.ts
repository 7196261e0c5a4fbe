type ProviderModule = typeof import('./create-provider.js');

let loading: Promise<ProviderModule> | undefined;

/** On Node 20 the library prints a warning as it loads. Our tests run it there, and the line would break a JSON log. */
async function importQuietly(): Promise<ProviderModule> {
  const { warn } = console;
  console.warn = (...parts: unknown[]) => {
    if (!/oidc-provider.*Unsupported runtime/.test(String(parts[0]))) warn(...parts);
  };
  try {
    return await import('./create-provider.js');
  } finally {
    console.warn = warn;
  }
}

/** The library is large, so it is loaded at the first login. */
export function loadProvider(): Promise<ProviderModule> {
  return (loading ??= importQuietly());
}
