/** Shuts down in good order at the first signal. Later ones change nothing, since npm passes each signal on again. */
export function onShutdownSignal(stop: () => Promise<void>): void {
  let stopping: Promise<void> | undefined;
  const shutDown = (): void => {
    stopping ??= stop().then(
      () => process.exit(0),
      (error: unknown) => {
        console.error(error);
        process.exit(1);
      },
    );
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, shutDown);
}
