import type { TenantRecord } from '@podstead/service-contracts';
import { InvalidArgumentError, type Command } from 'commander';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin/admin-client.js';

type Pairs = Record<string, string | null>;

interface ChangeOptions extends AdminOptions {
  readonly baseUrl?: string;
  readonly origin?: Pairs;
  readonly set?: Pairs;
  readonly unset?: Pairs;
}

/** Nothing after the sign removes the entry. */
function collectPair(text: string, pairs: Pairs = {}): Pairs {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...pairs, [name]: value === '' ? null : value };
}

function withChangeOptions(command: Command): Command {
  return withAdminOptions(command)
    .option('--origin <service=url>', 'give a service a host of its own (repeatable)', collectPair)
    .option('--set <setting=value>', 'override a tenant setting, such as name=Clinic (repeatable)', collectPair);
}

export function addTenantCommands(program: Command): void {
  const tenant = program.command('tenant').description('manage tenants');
  withChangeOptions(tenant.command('add <id>'))
    .description('create a tenant')
    .requiredOption('--base-url <url>', 'its public origin, which cannot change')
    .action((id: string, options: ChangeOptions) => {
      const { baseUrl, origin: serviceOrigins, set: overrides } = options;
      return send(options, 'POST', '/admin/tenants', { id, baseUrl, serviceOrigins, overrides });
    });
  withAdminOptions(tenant.command('list')).description('list the tenants').action(list);
  withChangeOptions(tenant.command('update <id>'))
    .description("change a tenant's settings or hosts")
    .option('--unset <setting>', 'return a setting to its default (repeatable)', (name, pairs?: Pairs) =>
      collectPair(`${name}=`, pairs),
    )
    .action((id: string, options: ChangeOptions) =>
      patch(id, options, { serviceOrigins: options.origin, overrides: { ...options.set, ...options.unset } }),
    );
  withAdminOptions(tenant.command('suspend <id>'))
    .description('refuse every request to a tenant, and keep its data')
    .action((id: string, options: AdminOptions) => patch(id, options, { suspended: true }));
  withAdminOptions(tenant.command('resume <id>'))
    .description('end a suspension')
    .action((id: string, options: AdminOptions) => patch(id, options, { suspended: false }));
}

function describe({ id, baseUrl, serviceOrigins, overrides, suspended }: TenantRecord): string {
  return [
    `${id}  ${baseUrl}${suspended ? '  (suspended)' : ''}`,
    ...Object.entries(serviceOrigins).map(([service, origin]) => `  ${service} at ${origin}`),
    ...Object.entries(overrides).map(
      ([key, value]) => `  ${key} = ${JSON.stringify(value).replace(/(?<=^.{99}).{2,}/, '…')}`,
    ),
  ].join('\n');
}

async function send(options: AdminOptions, method: string, path: string, body: object): Promise<void> {
  const client = new AdminClient(options);
  const record = await client.json<TenantRecord>(method, path, body);
  client.print(record, describe(record));
}

function patch(id: string, options: AdminOptions, changes: object): Promise<void> {
  return send(options, 'PATCH', `/admin/tenants/${encodeURIComponent(id)}`, changes);
}

async function list(options: AdminOptions): Promise<void> {
  const client = new AdminClient(options);
  const { items } = await client.json<{ items: TenantRecord[] }>('GET', '/admin/tenants');
  client.print(items, items.map(describe).join('\n'));
}
