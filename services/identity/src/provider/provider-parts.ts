import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import type { Tenant } from '@podstead/service-contracts';
import { AccountStore } from '../accounts/account.store.js';
import { ClientDirectory } from '../clients/client-directory.js';
import { Consents } from '../consents/consents.js';
import type { CurrentKeys } from '../keys/signing-keys.js';
import { RecordStore } from '../records/record.store.js';
import { Sessions } from '../sessions/sessions.js';

/** What every tenant's provider works with. */
@Injectable()
export class ProviderParts {
  constructor(
    readonly accounts: AccountStore,
    readonly clients: ClientDirectory,
    readonly consents: Consents,
    readonly sessions: Sessions,
    readonly records: RecordStore,
    readonly outbound: OutboundHttp,
    readonly outbox: Outbox,
    readonly logger: Logger,
  ) {}
}

/** One tenant's provider is built from this. */
export interface Site {
  /** Replaced at every request, so that changed settings apply at once. */
  tenant: Tenant;
  readonly keys: CurrentKeys;
  readonly parts: ProviderParts;
}
