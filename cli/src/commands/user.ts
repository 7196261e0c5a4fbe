import { integer, readTextFile } from '@podstead/config';
import type { AccountPage, AccountSummary, Invitation } from '@podstead/service-contracts';
import { Option, type Command } from 'commander';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin/admin-client.js';
import { parserOf } from './option-parser.js';

interface PasswordOptions extends AdminOptions {
  readonly password?: string;
}

interface AddOptions extends PasswordOptions {
  readonly encryptedPassword?: string;
  readonly encryptedPasswordFile?: string;
  readonly accessControl?: string;
  readonly displayName?: string;
  readonly withCredentials?: boolean;
}

type CreatedUser = Record<'webId' | 'pod' | 'issuer', string> & { clientId?: string; clientSecret?: string };

interface PurgeStatus {
  readonly id: string;
  readonly status: 'in-progress' | 'completed';
  readonly failure?: string;
}

const POLL_MS = 1000;

const newPassword = (): string => randomBytes(15).toString('base64').replace(/\W/g, '');
const pathOf = (name: string): string => `/admin/users/${encodeURIComponent(name)}`;

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage accounts');
  withAdminOptions(user.command('add <name>'))
    .description('create an account with a WebID and a pod')
    .option('--password <password>', 'if left out, one is made and shown')
    .addOption(
      new Option('--encrypted-password <hash>', "import a $6$ or $5$ hash of glibc's crypt").conflicts('password'),
    )
    .addOption(
      new Option('--encrypted-password-file <file>', 'the same, from a file').conflicts([
        'password',
        'encryptedPassword',
      ]),
    )
    .addOption(new Option('--access-control <kind>', "the pod's access rules (default: acp)").choices(['acp', 'wac']))
    .option('--display-name <name>', 'the name in the public profile')
    .option('--with-credentials', 'also make a client id and secret for scripts')
    .action(add);
  withAdminOptions(user.command('list')).description('list the accounts').action(list);
  withAdminOptions(user.command('invite'))
    .description('make a link with which one person can sign up')
    .option('--note <text>', 'whom it is for')
    .option('--days <days>', 'how long it lasts (default: 14)', parserOf(integer(1)))
    .action(invite);
  withAdminOptions(user.command('reset-password <name>'))
    .description('set a new password, and sign the person out everywhere')
    .option('--password <password>', 'if left out, one is made and shown')
    .action(resetPassword);
  withAdminOptions(user.command('purge <name>'))
    .description('erase a person from every service, for good')
    .option('--no-wait', 'return once the account is closed, while the server goes on erasing')
    .action(purge);
}

async function add(name: string, options: AddOptions): Promise<void> {
  const { displayName, accessControl, withCredentials } = options;
  const file = options.encryptedPasswordFile;
  const encryptedPassword = file === undefined ? options.encryptedPassword : readTextFile(file, 'The password file');
  const generated = options.password === undefined && encryptedPassword === undefined ? newPassword() : undefined;
  const client = new AdminClient(options);
  const user = {
    name,
    displayName,
    password: options.password ?? generated,
    encryptedPassword,
    accessControl,
    withCredentials,
  };
  const created = await client.json<CreatedUser>('POST', '/admin/users', user);
  const lines = Object.entries({
    WebID: created.webId,
    Pod: created.pod,
    'Sign in at': `${created.issuer}/account`,
    Password: generated,
    'Client id': created.clientId,
    'Client secret': created.clientSecret,
  }).flatMap(([label, value]) => (value === undefined ? [] : [`  ${label.padEnd(14)} ${value}`]));
  // The JSON that comes with credentials has a fixed set of members, and its reader needs no password.
  client.print(
    { ...created, password: withCredentials ? undefined : generated },
    [`Created ${name}.`, ...lines].join('\n'),
  );
}

async function list(options: AdminOptions): Promise<void> {
  const client = new AdminClient(options);
  const accounts: AccountSummary[] = [];
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: AccountPage = await client.json('GET', `/admin/users?limit=1000&cursor=${after}`);
    accounts.push(...page.items);
    after = page.next;
  }
  const lines = accounts.map(({ name, kind, webId }) => `${name.padEnd(24)} ${kind.padEnd(12)} ${webId}`);
  client.print(accounts, lines.join('\n') || 'There are no accounts.');
}

async function invite(options: AdminOptions & { note?: string; days?: number }): Promise<void> {
  const { note, days } = options;
  const client = new AdminClient(options);
  const invitation = await client.json<Invitation & { url: string }>('POST', '/admin/invitations', { note, days });
  client.print(invitation, `One person can sign up with this link until ${invitation.expiresAt}:\n  ${invitation.url}`);
}

async function resetPassword(name: string, options: PasswordOptions): Promise<void> {
  const generated = options.password === undefined ? newPassword() : undefined;
  const client = new AdminClient(options);
  await client.json('PUT', `${pathOf(name)}/password`, { password: options.password ?? generated });
  client.print(
    { name, password: generated },
    `The password of ${name} ${generated ? `is now ${generated}` : 'is reset.'}`,
  );
}

async function purge(name: string, options: AdminOptions & { wait: boolean }): Promise<void> {
  const client = new AdminClient(options);
  let current = await client.json<PurgeStatus>('POST', `${pathOf(name)}/purge`);
  if (options.wait && current.status !== 'completed' && !options.json)
    console.error(
      `The account ${name} is closed. Erasing takes half a minute or more, and goes on if you interrupt this.`,
    );
  while (options.wait && current.status !== 'completed') {
    await sleep(POLL_MS);
    const { failure: known } = current;
    current = await client.json<PurgeStatus>('GET', `/admin/purges/${current.id}`);
    if (current.failure && current.failure !== known) console.error(`${current.failure} The server keeps trying.`);
  }
  const isDone = current.status === 'completed';
  client.print(
    current,
    isDone ? `Erased ${name}.` : `${name} is being erased. Repeat this command to see how far it is.`,
  );
}
