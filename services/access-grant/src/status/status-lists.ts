import { Injectable } from '@nestjs/common';
import { encodeStatusList, unsignedStatusList } from '@podstead/credentials';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import { hash, randomInt } from 'node:crypto';
import { Proofs } from '../keys/proofs.js';
import { SigningKeys } from '../keys/signing-keys.js';
import { issuerOf } from '../model/credential-record.js';
import { CredentialStore, STATUS_BLOCK_SIZE } from '../store/credential-store.js';

interface Block {
  readonly list: string;
  readonly free: number[];
}

const NAME_CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const NAME_ATTEMPTS = 500;

export const statusListUrl = (tenant: Tenant, list: string): string => `${issuerOf(tenant)}/status/${list}`;

const randomName = (length: number): string =>
  Array.from({ length }, () => NAME_CHARACTERS.charAt(randomInt(NAME_CHARACTERS.length))).join('');

@Injectable()
export class StatusLists {
  /** What is left of a block when the process ends is never used, which harms nothing. */
  private readonly blocks = new LRUCache<string, Promise<Block>>({ max: 10_000 });
  private readonly signed = new LRUCache<string, string>({ max: 200 });

  constructor(
    private readonly store: CredentialStore,
    private readonly keys: SigningKeys,
    private readonly proofs: Proofs,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** A place in a status list that no other credential has. */
  async nextSlot(tenant: Tenant): Promise<{ statusList: string; statusIndex: number }> {
    const key = `${tenant.id} ${tenant.settings.grantStatusListIdLength}`;
    const reservation = this.blocks.get(key) ?? this.reserve(tenant);
    this.blocks.set(key, reservation);
    const forget = (): unknown => this.blocks.get(key) === reservation && this.blocks.delete(key);
    const { list, free } = await reservation.catch((error: unknown) => {
      forget();
      throw error;
    });
    const statusIndex = free.shift();
    if (statusIndex !== undefined) return { statusList: list, statusIndex };
    forget();
    return this.nextSlot(tenant);
  }

  /** The list as it is now. Only its signature is cached, by content. */
  async signedList(caller: Caller, list: string): Promise<string> {
    const { tenant } = caller;
    const revoked = /^[a-z0-9]+$/i.test(list) ? await this.store.revokedIndexes(tenant.id, list) : undefined;
    if (!revoked) throw new Problem('not-found', 'There is no such status list.');
    const id = statusListUrl(tenant, list);
    const encodedList = encodeStatusList(revoked);
    const key = await this.keys.current(tenant);
    const content = hash('sha256', `${tenant.id} ${id} ${key.id} ${encodedList}`);
    const unsigned = unsignedStatusList({ id, issuer: issuerOf(tenant), at: this.clock.now(), encodedList });
    const document = this.signed.get(content) ?? (await this.proofs.sign(caller, unsigned, key));
    this.signed.set(content, document);
    this.outbox.note(caller, { name: 'revocation-status-read', object: id });
    return document;
  }

  private async reserve({ id, settings }: Tenant): Promise<Block> {
    for (let attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
      const block = await this.store.reserveStatusBlock(id, settings.grantStatusListIdLength);
      if (block)
        return { list: block.list, free: Array.from({ length: STATUS_BLOCK_SIZE }, (_, n) => block.start + n) };
      await this.store.addStatusList(id, randomName(settings.grantStatusListIdLength));
    }
    throw new Problem('insufficient-storage', 'All status lists are full. The operator must allow them longer names.');
  }
}
