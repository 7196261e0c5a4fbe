import { Controller, Get, Param, Patch, Post } from '@nestjs/common';
import { origin, TENANT_SETTINGS } from '@podstead/config';
import { parseTenantId } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import { SERVICE_NAMES, type AdministeredSettings, type Caller, type TenantRecord } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { administeredSettingsOf, TenantSelfService } from './administered-settings.js';
import { TenantChanges } from './tenant-changes.js';
import { TenantStore } from './tenant.store.js';

const HIDDEN = '(secret)';

const Overrides = z
  .record(z.string(), z.unknown())
  .refine(
    (overrides) => !Object.values(overrides).includes(HIDDEN),
    `"${HIDDEN}" only stands in for a secret: leave that setting out to keep it`,
  );

const NewTenant = z.strictObject({
  id: z.string(),
  baseUrl: origin.schema,
  serviceOrigins: z.partialRecord(z.enum(SERVICE_NAMES), origin.schema).default({}),
  overrides: Overrides.default({}),
});

const Patched = z.strictObject({
  serviceOrigins: z.partialRecord(z.enum(SERVICE_NAMES), origin.schema.nullable()).optional(),
  overrides: Overrides.optional(),
  suspended: z.boolean().optional(),
});

function withoutSecrets(record: TenantRecord): TenantRecord {
  const shown = Object.entries(record.overrides).map(([key, value]): [string, unknown] => [
    key,
    TENANT_SETTINGS.get(key)?.secret ? HIDDEN : value,
  ]);
  return { ...record, overrides: Object.fromEntries(shown) };
}

@Controller('admin')
@Access('operator')
export class TenantsController {
  constructor(
    private readonly tenants: TenantStore,
    private readonly changes: TenantChanges,
    private readonly selfService: TenantSelfService,
  ) {}

  @Post('tenants')
  async add(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<TenantRecord> {
    const { id, ...rest } = parseInput(NewTenant, body);
    return withoutSecrets(await this.changes.add(caller, { id: parseTenantId(id), ...rest, suspended: false }));
  }

  @Get('tenants')
  async list(): Promise<{ items: TenantRecord[] }> {
    return { items: (await this.tenants.list()).map(withoutSecrets) };
  }

  @Get('tenants/:id')
  async show(@Param('id') id: string): Promise<TenantRecord> {
    const record = await this.tenants.find({ id: parseTenantId(id) });
    if (!record) throw new Problem('not-found', `There is no tenant "${id}".`);
    return withoutSecrets(record);
  }

  @Patch('tenants/:id')
  async update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @JsonBody() body: unknown,
  ): Promise<TenantRecord> {
    return withoutSecrets(await this.changes.update(caller, parseTenantId(id), parseInput(Patched, body)));
  }

  @Get('settings')
  @Access('administrator')
  settings(@CurrentCaller() { tenant }: Caller): AdministeredSettings {
    return administeredSettingsOf(tenant);
  }

  @Patch('settings')
  @Access('administrator')
  updateSettings(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<AdministeredSettings> {
    return this.selfService.update(caller, parseInput(Overrides, body));
  }
}
