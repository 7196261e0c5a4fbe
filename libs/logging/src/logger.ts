import type { Settings } from '@podstead/config';
import { pino, type Logger as PinoLogger } from 'pino';

export type Logger = PinoLogger;
/** The token to inject. */
export const Logger = Symbol('Logger');

/** JSON lines on standard output. */
export function createLogger(settings: Settings): Logger {
  return pino({
    level: settings.logLevel,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  });
}
