import { duration, fromText, httpUrl, loadSettings, origin, type Settings } from '@podstead/config';
import { isHttpUrl } from '@podstead/identifiers';
import type { ClientDescription } from '@podstead/proxy';
import type { FrontServer } from '@podstead/service-runtime';
import { Option, type Command } from 'commander';
import { onShutdownSignal } from '../serving/signals.js';
import { parserOf } from './option-parser.js';

type ListenOptions = Readonly<Partial<Record<'port' | 'host' | 'config' | 'logFile' | 'errorFile', string>>>;

interface ProxyCommandOptions extends ListenOptions {
  readonly backendUri: string;
  readonly backendTimeout: number;
  readonly header: string;
  readonly serverName?: string;
}

const DEFAULT_PORT = 8080;

const backendUrl = fromText('an http or https URL with no user, query or fragment', (value) =>
  isHttpUrl(value) && !/[?#]|\/\/[^/]*@/.test(value) ? value : undefined,
);

function withListenOptions(command: Command): Command {
  return command
    .option('--port <port>', `the port to listen on (default: ${DEFAULT_PORT})`)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--config <file>', 'settings as JSON, YAML or NAME=value lines')
    .option('--log-file <file>', 'append the log to this file')
    .option('--error-file <file>', 'append errors to this file')
    .addHelpText('after', '\nSee docs/proxy.md.');
}

export function addProxyCommands(program: Command): void {
  const proxy = program
    .command('proxy')
    .description('put Solid login in front of any HTTP application')
    .requiredOption('--backend-uri <url>', 'the application, which only this proxy may reach', parserOf(backendUrl))
    .option('--header <name>', "the header in which it gets the caller's WebID", 'XXX-Agent')
    .option('--server-name <url>', 'the public origin (default: http://localhost:PORT)', parserOf(origin))
    .addOption(
      new Option('--backend-timeout <duration>', 'how long it may be silent before its answer begins')
        .argParser(parserOf(duration))
        .default(60_000, 'PT1M'),
    );
  withListenOptions(proxy).action(runProxy);

  const clientService = program
    .command('client-service')
    .description("serve an app's Client ID Document, and a redirect page that shows the code")
    .requiredOption('--client-id <url>', 'the public URL of the document', parserOf(httpUrl))
    .requiredOption('--redirect-uri <url>', 'the public URL of the page', parserOf(httpUrl))
    .option('--client-name <name>', "the app's name")
    .option('--client-uri <url>', "the app's home page", parserOf(httpUrl));
  withListenOptions(clientService).action(runClientService);
}

async function listen(options: ListenOptions): Promise<{ settings: Settings; front: FrontServer; local: string }> {
  const { port, host, logFile, errorFile, config } = options;
  const settings = loadSettings({ flags: { port, host, logFile, errorFile }, environment: process.env, file: config });
  const { FrontServer } = await import('@podstead/service-runtime');
  const front = await FrontServer.listen({ ...settings, port: settings.given.port ? settings.port : DEFAULT_PORT });
  return { settings, front, local: new URL(`http://localhost:${front.address.port}`).origin };
}

async function runProxy(options: ProxyCommandOptions): Promise<void> {
  const { settings, front, local } = await listen(options);
  const { AuthenticatingProxy } = await import('@podstead/proxy');
  const { createLogger } = await import('@podstead/logging');
  const { backendUri, backendTimeout: backendTimeoutMs, header, serverName = local } = options;
  const proxy = new AuthenticatingProxy(
    { backendUri, backendTimeoutMs, header, serverName },
    settings,
    createLogger(settings),
  );
  front.open(proxy);
  onShutdownSignal(() => {
    proxy.close();
    return front.close();
  });
  console.log(`The proxy is running at ${serverName}, in front of ${backendUri}`);
}

async function runClientService(options: ListenOptions & ClientDescription): Promise<void> {
  const { settings, front, local } = await listen(options);
  const { ClientService } = await import('@podstead/proxy');
  const { createLogger } = await import('@podstead/logging');
  createLogger(settings).info({ clientId: options.clientId }, 'Serving a Client ID Document.');
  front.open(new ClientService(options, settings));
  onShutdownSignal(() => front.close());
  console.log(`The client service is running at ${local}, for ${options.clientId}`);
}
