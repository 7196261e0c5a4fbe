import { Argument, type Command } from 'commander';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin/admin-client.js';

const KEYS = {
  login: { path: '/admin/keys/rotate', done: 'Tokens are now signed with new keys. Nobody was signed out.' },
  grants: { path: '/key/rotate', done: 'Grants are now signed with a new key. Earlier ones still verify.' },
};

export function addKeyCommands(program: Command): void {
  const key = program.command('key').description('manage signing keys');
  withAdminOptions(key.command('rotate'))
    .description('sign with a new key from now on')
    .addArgument(new Argument('<key>', 'which key').choices(Object.keys(KEYS)))
    .action(async (which: keyof typeof KEYS, options: AdminOptions) => {
      const client = new AdminClient(options);
      client.print((await client.json<unknown>('POST', KEYS[which].path)) ?? {}, KEYS[which].done);
    });
}
