import { Injectable } from '@nestjs/common';
import { isHttpUrl, type WebId } from '@podstead/identifiers';
import { OutboundHttp } from '@podstead/outbound-http';
import { isProblem } from '@podstead/problems';
import { FOAF, JSON_LD, LDP, parseRdf, parseTurtle, PIM, rdfTypeOf, TURTLE, VCARD } from '@podstead/rdf';
import { StorageApi, type Caller, type ProfileSummary } from '@podstead/service-contracts';
import { readBody } from '@podstead/service-runtime';
import type { Quad } from 'n3';
import { AccountStore } from '../accounts/account.store.js';
import { MAX_DISPLAY_NAME_LENGTH } from '../accounts/first-profile.js';
import { MAX_PROFILE_BYTES, valuesOf } from './profile-rules.js';

const TIMEOUT_MS = 3000;

function unlessUnreadable(error: unknown): undefined {
  if (isProblem(error) && error.kind !== 'unavailable') return undefined;
  throw error;
}

@Injectable()
export class ProfileSummaries {
  constructor(
    private readonly accounts: AccountStore,
    private readonly storage: StorageApi,
    private readonly outbound: OutboundHttp,
  ) {}

  async of(caller: Caller, webId: WebId): Promise<ProfileSummary | undefined> {
    const quads = caller.tenant.accountName(webId)
      ? await this.hosted(caller, webId)
      : await this.fetched(caller, webId).catch(unlessUnreadable);
    if (!quads) return undefined;
    const values = (...predicates: string[]): string[] => predicates.flatMap((each) => valuesOf(quads, webId, each));
    return {
      webId,
      name: values(`${FOAF}name`, `${VCARD}fn`)[0]?.slice(0, MAX_DISPLAY_NAME_LENGTH),
      photo: values(`${VCARD}hasPhoto`, `${FOAF}img`, `${FOAF}depiction`).find(isHttpUrl),
      inbox: values(`${LDP}inbox`).find(isHttpUrl),
      storages: [...new Set(values(`${PIM}storage`).filter(isHttpUrl))],
    };
  }

  private async hosted(caller: Caller, webId: WebId): Promise<Quad[] | undefined> {
    const account = await this.accounts.byWebId(caller.tenant, webId);
    if (!account) return undefined;
    const quads = parseTurtle(account.profile, webId);
    const [url] = valuesOf(quads, webId, `${FOAF}isPrimaryTopicOf`);
    const extended = url === undefined ? undefined : await this.inPod(caller, url).catch(unlessUnreadable);
    return [...quads, ...(extended ?? [])];
  }

  /** Profile editors write to the extended profile in the pod. It counts if the caller may read it. */
  private async inPod(caller: Caller, url: string): Promise<readonly Quad[] | undefined> {
    const access = await this.storage.accessTo(caller, { url });
    const mediaType = rdfTypeOf(access?.contentType);
    if (!mediaType || !access?.decision.modes.includes('read')) return undefined;
    const stored = await this.storage.readUnchecked(caller, { url });
    if (!stored) return undefined;
    const body = await readBody(stored.body, MAX_PROFILE_BYTES).finally(() => stored.body.destroy());
    return (await parseRdf(body, { mediaType, baseIri: url })).quads;
  }

  private async fetched({ tenant }: Caller, webId: WebId): Promise<readonly Quad[] | undefined> {
    const request = { headers: { accept: `${TURTLE}, ${JSON_LD};q=0.9` }, timeoutMs: TIMEOUT_MS };
    const { ok, url, headers, body } = await this.outbound.fetch(tenant, webId, request);
    const mediaType = rdfTypeOf(headers.get('content-type') ?? undefined);
    return ok && mediaType ? (await parseRdf(body, { mediaType, baseIri: url })).quads : undefined;
  }
}
