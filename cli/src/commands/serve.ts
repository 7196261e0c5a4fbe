import { loadSettings } from '@podstead/config';
import type { Command } from 'commander';
import { onShutdownSignal } from '../serving/signals.js';

interface ServeOptions {
  readonly config?: string;
  readonly dataDir?: string;
}

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .description('run the server until it is interrupted')
    .option('--port <port>', 'the port to listen on (default: 3000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--base-url <url>', 'the public origin (default: http://localhost:PORT)')
    .option(
      '--data-dir <directory>',
      'where data is kept (default: podstead under XDG_DATA_HOME; /var/lib/podstead for root)',
    )
    .option('--config <file>', 'settings as JSON, YAML or NAME=value lines')
    .addHelpText('after', '\nEvery setting is also a PODSTEAD_* variable. See docs/configuration.md.')
    .action(serve);
}

async function serve({ config, ...flags }: ServeOptions): Promise<void> {
  const settings = loadSettings({ flags, environment: process.env, file: config });
  const { startServer } = await import('../serving/server.js');
  const starting = startServer(settings);
  onShutdownSignal(async () => (await starting).stop());
  const { baseUrl } = await starting;

  const dataDir = settings.dataDir === undefined ? '' : ` --data-dir ${shellWord(settings.dataDir)}`;
  const command = process.env.npm_lifecycle_event === undefined ? 'podstead' : 'npx podstead';
  console.log(`Podstead is running at ${baseUrl}`);
  console.log(`Next, in another terminal, create a user with a pod:\n  ${command} user add alice${dataDir}`);
}

function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
