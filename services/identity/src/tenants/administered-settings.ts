import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import {
  ADMINISTERED_SETTINGS,
  type AdministeredSettings,
  type Caller,
  type Tenant,
} from '@podstead/service-contracts';
import { TenantChanges } from './tenant-changes.js';

export function administeredSettingsOf({ settings }: Tenant): AdministeredSettings {
  return Object.fromEntries(ADMINISTERED_SETTINGS.map((key) => [key, settings[key]])) as AdministeredSettings;
}

/** What a tenant's own administrators may change. */
@Injectable()
export class TenantSelfService {
  constructor(private readonly changes: TenantChanges) {}

  async update(caller: Caller, overrides: Readonly<Record<string, unknown>>): Promise<AdministeredSettings> {
    const { tenant, agent } = caller;
    const refused = Object.keys(overrides).find((key) => !(ADMINISTERED_SETTINGS as readonly string[]).includes(key));
    if (refused !== undefined)
      throw new Problem(
        'forbidden',
        `Administrators may change ${ADMINISTERED_SETTINGS.join(', ')}, but not ${refused}.`,
      );

    if (agent && 'administrators' in overrides) {
      const { administrators } = overrides;
      const proposed = {
        id: tenant.id,
        baseUrl: tenant.baseUrl,
        suspended: false,
        serviceOrigins: {},
        overrides: administrators === null ? {} : { administrators },
      };
      if (!this.changes.check(proposed).settings.administrators.includes(agent.webId))
        throw new Problem('conflict', 'You cannot remove yourself from the administrators. Ask another of them.');
    }
    return administeredSettingsOf(this.changes.check(await this.changes.update(caller, tenant.id, { overrides })));
  }
}
