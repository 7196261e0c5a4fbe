declare module 'jsonld' {
  const jsonld: {
    compact(
      document: object,
      context: readonly string[],
      options: { documentLoader: (url: string) => Promise<object>; safe: boolean },
    ): Promise<Record<string, unknown>>;
  };
  export default jsonld;
}

declare module 'jsonld/lib/util.js' {
  const util: { clone: (value: unknown) => unknown };
  export default util;
}
