import { Option, type Command } from 'commander';
import { randomBytes } from 'node:crypto';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin-client.js';

interface AddOptions extends AdminOptions {
  readonly password?: string;
  readonly accessControl?: string;
  readonly withCredentials?: boolean;
}

type CreatedUser = Record<'webId' | 'pod' | 'issuer', string> & { clientId?: string; clientSecret?: string };

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage accounts');
  withAdminOptions(user.command('add <name>'))
    .description('create an account with a WebID and a pod')
    .option('--password <password>', 'if left out, one is made and shown')
    .addOption(new Option('--access-control <kind>', "the pod's access rules (default: acp)").choices(['acp', 'wac']))
    .option('--with-credentials', 'also make a client id and secret for scripts')
    .action(add);
}

async function add(name: string, options: AddOptions): Promise<void> {
  const { accessControl, withCredentials } = options;
  const password = options.password ?? randomBytes(12).toString('base64url');
  const client = new AdminClient(options);
  const created = await client.json<CreatedUser>('POST', '/admin/users', {
    name,
    password,
    accessControl,
    withCredentials,
  });
  const lines = Object.entries({
    WebID: created.webId,
    Pod: created.pod,
    'Sign in at': `${created.issuer}/account`,
    Password: options.password === undefined ? password : undefined,
    'Client id': created.clientId,
    'Client secret': created.clientSecret,
  }).flatMap(([label, value]) => (value === undefined ? [] : [`  ${label.padEnd(14)} ${value}`]));
  client.print(created, [`Created ${name}.`, ...lines].join('\n'));
  // Standard output has the same members with and without a password.
  if (options.json && options.password === undefined) console.error(`Password: ${password}`);
}
