import { Injectable } from '@nestjs/common';
import type { AuthorizationApi } from '@podstead/service-contracts';
import { Decisions } from './decisions/decisions.js';
import { RulesDocuments } from './editing/rules-documents.js';
import { RulesRemoval } from './removal/rules-removal.js';
import { ResourceSharing } from './sharing/resource-sharing.js';
import { RulesTransfer } from './transfer/rules-transfer.js';
import { UmaKeys } from './uma/uma-keys.js';

type Api = AuthorizationApi;

/** What the other services may ask. */
@Injectable()
export class AuthorizationCalls implements Api {
  constructor(
    private readonly decisions: Decisions,
    private readonly documents: RulesDocuments,
    private readonly removal: RulesRemoval,
    private readonly sharing: ResourceSharing,
    private readonly transfer: RulesTransfer,
    private readonly keys: UmaKeys,
  ) {}

  readonly provisionPod: Api['provisionPod'] = (caller, root) => this.documents.provision(caller, root);
  readonly decide: Api['decide'] = (caller, query) => this.decisions.decide(caller, query);
  readonly readRules: Api['readRules'] = (caller, query) => this.documents.read(caller, query);
  readonly writeRules: Api['writeRules'] = (caller, change) => this.documents.write(caller, change);
  readonly deleteRules: Api['deleteRules'] = (caller, change) => this.documents.remove(caller, change);
  readonly explain: Api['explain'] = (caller, target) => this.sharing.explain(caller, target);
  readonly share: Api['share'] = (caller, change) => this.sharing.share(caller, change);
  readonly exportRules: Api['exportRules'] = (caller, query) => this.transfer.export(caller, query);
  readonly importRules: Api['importRules'] = (caller, change) => this.transfer.import(caller, change);
  readonly discardRules: Api['discardRules'] = (caller, { ids }) => this.transfer.discard(caller, ids);
  readonly umaKeys: Api['umaKeys'] = ({ tenant }) => this.keys.publicKeys(tenant.id);
  readonly erase: Api['erase'] = (caller, step) => this.removal.erase(caller, step);
}
