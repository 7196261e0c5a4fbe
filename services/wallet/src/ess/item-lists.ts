import { Injectable } from '@nestjs/common';
import { rdfTypeOf } from '@podstead/rdf';
import { StorageApi, type AgentCaller, type CredentialSummary } from '@podstead/service-contracts';
import { Parties } from '../parties/parties.js';
import { itemOf, type Item } from './items.js';

const URLS_PER_LOOKUP = 1000;

const otherParty = ({ kind, creator, recipients: [recipient = creator] }: CredentialSummary): string =>
  kind === 'request' ? creator : recipient;

function chunksOf(urls: readonly string[], size: number): string[][] {
  return Array.from({ length: Math.ceil(urls.length / size) }, (_, n) => urls.slice(n * size, (n + 1) * size));
}

@Injectable()
export class ItemLists {
  constructor(
    private readonly parties: Parties,
    private readonly storage: StorageApi,
  ) {}

  async of(caller: AgentCaller, credentials: readonly CredentialSummary[]): Promise<Item[]> {
    const urls = [...new Set(credentials.flatMap(({ resources }) => resources.slice(0, 1)))];
    const [partyOf, ...lookups] = await Promise.all([
      this.parties.lookUp(caller, credentials.map(otherParty)),
      ...chunksOf(urls, URLS_PER_LOOKUP).map((chunk) => this.storage.contentTypes(caller, { urls: chunk })),
    ]);
    const types = new Map(lookups.flatMap((lookup) => Object.entries(lookup)));
    const isRdf = (url: string): boolean => url.endsWith('/') || rdfTypeOf(types.get(url)) !== undefined;
    return credentials.map((credential) => itemOf(credential, partyOf(otherParty(credential)), isRdf));
  }
}
