import { LOG_LEVELS, type LogLevel, type Settings } from '@podstead/config';
import { errorMessage, OperatorError } from '@podstead/problems';
import { AsyncLocalStorage } from 'node:async_hooks';
import { openSync } from 'node:fs';
import {
  destination,
  pino,
  stdSerializers,
  stdTimeFunctions,
  type DestinationStream,
  type Logger as PinoLogger,
} from 'pino';
import { Redactor, type LogLine } from './redaction.js';
import { settingsToLog } from './settings-log.js';

export type Logger = PinoLogger;
/** The token to inject. */
export const Logger = Symbol('Logger');

const requestFields = new AsyncLocalStorage<object>();

/** Adds fields to every line that the running request goes on to log. Its first use slows all promises a little. */
export function logWithRequest(fields: object): void {
  requestFields.enterWith(fields);
}

const isAtLeast = (level: LogLevel, lowest: LogLevel): boolean =>
  level !== 'silent' && LOG_LEVELS.indexOf(level) >= LOG_LEVELS.indexOf(lowest);

/** Writes whole lines before it returns, so that the log and the audit stream never cut into each other. */
export const standardOutput = (): DestinationStream => destination(1);

function appendTo(path: string, what: string): DestinationStream {
  try {
    const stream = destination({ dest: openSync(path, 'a', 0o600), sync: true, maxLength: 1 << 20 });
    // A full disk must not end the server.
    return stream.on('error', (error) => console.error(`${what} ${path} cannot be written: ${errorMessage(error)}.`));
  } catch (error) {
    throw new OperatorError(`${what} ${path} cannot be opened: ${errorMessage(error)}.`);
  }
}

/** Writes JSON lines, and begins with what there is to say about the settings. */
export function createLogger(settings: Settings): Logger {
  const { logLevel, logFile, errorFile } = settings;
  const redactor = new Redactor(Object.values(settings.logRedaction));
  const output = logFile === undefined ? standardOutput() : appendTo(logFile, 'The log file');
  const errors = errorFile === undefined || errorFile === logFile ? undefined : appendTo(errorFile, 'The error file');

  // Rules work on the finished line, so that nothing gets past them: not a child's fields, nor an error's.
  const write = (json: string): void => {
    const line = redactor.redact(JSON.parse(json) as LogLine);
    if (!isAtLeast(line.level, logLevel)) return;
    const text = `${JSON.stringify(line)}\n`;
    output.write(text);
    if (isAtLeast(line.level, 'error')) errors?.write(text);
  };
  const logger = pino(
    {
      // A rule can raise only a line that was made.
      level: redactor.levels.some((level) => isAtLeast(level, logLevel)) ? 'trace' : logLevel,
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: stdSerializers.errWithCause },
      mixin: () => ({ ...requestFields.getStore() }),
    },
    { write },
  );

  if (logFile !== undefined || errorFile !== undefined) {
    process.on('uncaughtExceptionMonitor', (err) => logger.fatal({ err }, 'The server crashed.'));
  }
  for (const warning of settings.warnings) logger.warn(warning);
  const configuration = settingsToLog(settings);
  if (Object.keys(configuration).length > 0) logger.info({ configuration }, 'Starting with these settings.');
  return logger;
}
