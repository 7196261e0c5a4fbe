import { loadSettings, type Settings } from '@podstead/config';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import { Argument, type Command } from 'commander';
import { setFlagsFromString } from 'node:v8';
import { onShutdownSignal } from '../serving/signals.js';

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .description('run the server until it is interrupted')
    .addArgument(new Argument('[service...]', 'run only these').choices(SERVICE_NAMES))
    .option('--port <port>', 'the port to listen on (default: 3000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--base-url <url>', 'the public origin (default: http://localhost:PORT)')
    .option(
      '--data-dir <directory>',
      'where data is kept (default: podstead under XDG_DATA_HOME; /var/lib/podstead for root)',
    )
    .option('--config <file>', 'settings as JSON, YAML or NAME=value lines')
    .option('--log-file <file>', 'append the log to this file')
    .option('--error-file <file>', 'append errors to this file')
    .addHelpText('after', '\nEvery setting is also a PODSTEAD_* variable. See docs/configuration.md.')
    .action(serve);
}

async function serve(services: string[], { config, ...options }: Record<string, string | undefined>): Promise<void> {
  const flags = { ...options, services: services.join(',') };
  const settings = loadSettings({ flags, environment: process.env, file: config });
  // On a machine with much memory, V8 would let garbage grow to three times the live heap before collecting it.
  setFlagsFromString('--heap-growing-percent=60');
  const { startServer } = await import('../serving/server.js');
  const starting = startServer(settings);
  onShutdownSignal(async () => (await starting).stop());
  const { baseUrl, url } = await starting;

  if (settings.given.services) console.log(`Podstead is running ${settings.services.join(', ')} at ${url}`);
  else console.log(`Podstead is running at ${baseUrl}\n${nextStep(settings)}`);
}

function nextStep({ dataDir }: Settings): string {
  const command =
    { start: './dist/podstead.js', npx: 'npx podstead' }[process.env.npm_lifecycle_event ?? ''] ?? 'podstead';
  const where = dataDir === undefined ? '' : ` --data-dir ${shellWord(dataDir)}`;
  return `Next, create a user in another terminal, then open that URL to sign in:\n  ${command} user add alice${where}`;
}

function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
