import { Injectable } from '@nestjs/common';
import { mediaTypeOf } from '@podstead/http-headers';
import { isWebId, type WebId } from '@podstead/identifiers';
import { OutboundHttp } from '@podstead/outbound-http';
import { isProblem, Problem } from '@podstead/problems';
import { IdentityApi, type Caller, type ProfileSummary, type Representation } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Party } from '../api/api-types.js';

export type PartyOf = (webId: string) => Party;

type Shown = Pick<ProfileSummary, 'name' | 'photo'>;

const MAX_NAME_LENGTH = 100;
/** For one list. People beyond it, and those whose server is slow, are shown by their WebID alone. */
const MAX_LOOKUPS = 100;
const PATIENCE_MS = 2000;
const REMEMBER_MS = 60_000;

/** Without the characters that could reorder or hide the WebID beside it. */
function plainName(name: string | undefined): string | undefined {
  const plain = name?.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').trim();
  return plain ? Array.from(plain).slice(0, MAX_NAME_LENGTH).join('') : undefined;
}

/** Names and logos. The server fetches them, so that looking at a request tells the requester nothing of the owner. */
@Injectable()
export class Parties {
  private readonly remote = new LRUCache<string, Promise<Shown>>({ max: 10_000, ttl: REMEMBER_MS });

  constructor(
    private readonly identity: IdentityApi,
    private readonly outbound: OutboundHttp,
  ) {}

  async lookUp(caller: Caller, webIds: readonly string[]): Promise<PartyOf> {
    const found = new Map<string, Shown>();
    const lookups = [...new Set(webIds)]
      .filter(isWebId)
      .slice(0, MAX_LOOKUPS)
      .map(async (webId) => {
        const lookup = this.shown(caller, webId).then((shown) => found.set(webId, shown));
        await (caller.tenant.accountName(webId)
          ? lookup
          : Promise.race([lookup, sleep(PATIENCE_MS, 0, { ref: false })]));
      });
    await Promise.all(lookups);
    const logos = `${caller.tenant.origins.wallet}/datawallet/logo?webId=`;
    return (webId) => {
      const { name, photo } = found.get(webId) ?? {};
      return { webId, name, logo: photo === undefined ? undefined : logos + encodeURIComponent(webId) };
    };
  }

  async logo(caller: Caller, webId: WebId): Promise<Representation> {
    const { photo } = await this.shown(caller, webId);
    return this.image(caller, photo);
  }

  async image({ tenant }: Caller, url: string | undefined): Promise<Representation> {
    const response =
      url === undefined
        ? undefined
        : await this.outbound.fetch(tenant, url, { headers: { accept: 'image/*' } }).catch((error: unknown) => {
            if (isProblem(error, 'bad-gateway')) return undefined;
            throw error;
          });
    const contentType = mediaTypeOf(response?.headers.get('content-type'));
    if (!response?.ok || !contentType?.startsWith('image/')) throw new Problem('not-found', 'There is no such logo.');
    return { contentType, body: Readable.from([response.body]) };
  }

  private shown(caller: Caller, webId: WebId): Promise<Shown> {
    const read = (): Promise<Shown> =>
      this.identity.profileOf(caller, { webId }).then(
        (profile) => ({ name: plainName(profile?.name), photo: profile?.photo }),
        () => ({}),
      );
    if (caller.tenant.accountName(webId)) return read();
    const key = `${caller.tenant.id} ${webId}`;
    if (!this.remote.has(key)) this.remote.set(key, read());
    return this.remote.get(key) ?? read();
  }
}
