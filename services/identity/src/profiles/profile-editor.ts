import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { isHttpUrl, type AccountName, type WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { LDP, parseTurtle, PIM, serializeRdf, TURTLE } from '@podstead/rdf';
import type { Caller } from '@podstead/service-contracts';
import { DataFactory, Store, type Quad } from 'n3';
import type { AccountTables } from '../accounts/account.store.js';
import { PREFIXES } from '../accounts/first-profile.js';
import { MAX_PROFILE_BYTES, OIDC_ISSUER, valuesOf } from './profile-rules.js';

function link(webId: WebId, predicate: string, url: string): Quad {
  if (!isHttpUrl(url)) throw new Problem('bad-request', `The object of ${predicate} must be an http or https URL.`);
  return DataFactory.quad(DataFactory.namedNode(webId), DataFactory.namedNode(predicate), DataFactory.namedNode(url));
}

@Injectable()
export class ProfileEditor {
  constructor(
    private readonly database: Database<AccountTables>,
    private readonly outbox: Outbox,
  ) {}

  /** Reads, changes and writes under one lock. Gives the new Turtle, or nothing if there is no such account. */
  edit(
    caller: Caller,
    name: AccountName,
    change: (quads: readonly Quad[], turtle: string) => readonly Quad[],
  ): Promise<string | undefined> {
    const webId = caller.tenant.webId(name);
    const key = { tenant: caller.tenant.id, name };
    return this.outbox.transaction<AccountTables, string | undefined>(this.database, async (transaction, emit) => {
      const account = transaction
        .selectFrom('accounts')
        .select('profile')
        .where((row) => row.and(key));
      const before = (await account.forNoKeyUpdate().executeTakeFirst())?.profile;
      if (typeof before !== 'string') return undefined;

      const quads = parseTurtle(before, webId);
      const changed = change(quads, before);
      if (changed === quads) return before;
      const distinct = new Store([...changed]).getQuads(null, null, null, null);
      const profile = serializeRdf({ quads: distinct, prefixes: PREFIXES }, TURTLE);
      if (Buffer.byteLength(profile) > MAX_PROFILE_BYTES)
        throw new Problem(
          'too-large',
          `A WebID profile may have at most ${MAX_PROFILE_BYTES} bytes. Keep more in your pod.`,
        );
      await transaction
        .updateTable('accounts')
        .set({ profile })
        .where((row) => row.and(key))
        .execute();
      emit(caller, { name: 'webid-updated', object: webId, owner: webId });
      return profile;
    });
  }

  async link(
    caller: Caller,
    { webId, inbox, storage }: { webId: WebId; inbox?: string; storage?: string },
  ): Promise<boolean> {
    const name = caller.tenant.accountName(webId);
    if (!name) return false;
    const profile = await this.edit(caller, name, (quads) => {
      const added: Quad[] = [];
      if (inbox && valuesOf(quads, webId, `${LDP}inbox`).length === 0) added.push(link(webId, `${LDP}inbox`, inbox));
      if (storage && !valuesOf(quads, webId, `${PIM}storage`).includes(storage))
        added.push(link(webId, `${PIM}storage`, storage));
      return added.length > 0 ? [...quads, ...added] : quads;
    });
    return profile !== undefined;
  }

  /** Our own issuer always stays. */
  async setIssuer(caller: Caller, name: AccountName, issuer: string, isTrusted: boolean): Promise<void> {
    if (issuer === caller.tenant.origins.identity) return;
    const statement = link(caller.tenant.webId(name), OIDC_ISSUER, issuer);
    await this.edit(caller, name, (quads) =>
      isTrusted ? [...quads, statement] : quads.filter((quad) => !quad.equals(statement)),
    );
  }
}
