import { linksOf } from '../http/links.js';
import { discard, getJson, postJson, send } from '../http/requests.js';
import { ANONYMOUS, webIdOf, type Session } from '../http/session.js';
import { asContainer } from '../http/urls.js';
import { call, type Call } from '../model/result.js';
import { findPod } from '../resources/pods.js';
import { draftCredential, parseCredential, TYPES } from './credentials.js';
import type { AccessCredential, CredentialKind, Terms } from './credentials.js';
import { fetchWithGrant, issuerFor } from './uma.js';

export interface GrantQuery {
  readonly kind?: CredentialKind;
  /** The first four are of requests. `expired` is of any kind. */
  readonly status?: 'pending' | 'granted' | 'denied' | 'canceled' | 'active' | 'revoked' | 'expired';
  /** The WebID that made it. */
  readonly from?: string;
  /** The WebID that it is addressed to. */
  readonly to?: string;
  readonly resource?: string;
  readonly purpose?: string;
  /** The Access Grant service to ask. By default, that of `resource`, or else of the user's own pod. */
  readonly issuer?: string;
}

type Service = 'issuerService' | 'statusService' | 'queryService';

/** Access Grants. Wherever a credential is expected, its `id` will do. */
export class Grants {
  private readonly services = new Map<string, Partial<Record<Service, string>>>();

  constructor(private readonly session: Session) {}

  /** Asks `owner`, a WebID, for access. */
  request({ owner, ...terms }: Terms & { readonly owner: string }): Call<AccessCredential> {
    return call(async () => {
      const [resource] = terms.resources;
      if (resource === undefined) throw new TypeError('A request needs at least one resource.');
      const draft = draftCredential('request', terms, { isConsentForDataSubject: owner });
      return this.issue(await issuerFor(resource), draft);
    });
  }

  /** Grants what was asked, or the part of it in `narrowed`. */
  approve(request: AccessCredential | string, narrowed: Partial<Terms> = {}): Call<AccessCredential> {
    return call(() => this.answer('grant', request, narrowed));
  }

  deny(request: AccessCredential | string): Call<AccessCredential> {
    return call(() => this.answer('denial', request, {}));
  }

  /** A session that presents the grant with its requests. Give it to `Resources` or `Contacts`, or use its `fetch`. */
  use(grant: AccessCredential | string): Call<Session> {
    return call(async () => ({
      webId: this.session.webId,
      fetch: fetchWithGrant(this.session, await this.resolve(grant, 'grant')),
    }));
  }

  /** Ends a grant that the user gave, or cancels a request that they made. */
  revoke(credential: AccessCredential | string): Call<void> {
    return call(async () => {
      const { id, issuer } = await this.resolve(credential);
      const body = { credentialId: id, credentialStatus: [{ type: 'RevocationList2020Status', status: '1' }] };
      await discard(await postJson(this.session, await this.endpoint(issuer, 'statusService'), body));
    });
  }

  get(id: string): Call<AccessCredential> {
    return call(() => this.resolve(id));
  }

  /** All matching credentials that the user made or received, newest first. */
  list({ kind, status, from, to, resource, purpose, issuer }: GrantQuery = {}): Call<AccessCredential[]> {
    return call(async () => {
      const service = issuer ?? (await issuerFor(resource ?? (await findPod(this.session, webIdOf(this.session)))));
      const first = new URL(await this.endpoint(service, 'queryService'));
      const filters = {
        type: kind && TYPES[kind],
        status: status?.replace(/^./, (initial) => initial.toUpperCase()),
        fromAgent: from,
        toAgent: to,
        resource,
        purpose,
        pageSize: '100',
      };
      for (const [name, value] of Object.entries(filters)) if (value !== undefined) first.searchParams.set(name, value);

      const found: AccessCredential[] = [];
      for (let page: string | undefined = first.href; page !== undefined;) {
        const response = await send(this.session, 'GET', page);
        found.push(...((await response.json()) as { items: unknown[] }).items.map(parseCredential));
        page = linksOf(response, 'next', page)[0];
      }
      return found;
    });
  }

  private async answer(
    kind: CredentialKind,
    given: AccessCredential | string,
    narrowed: Partial<Terms>,
  ): Promise<AccessCredential> {
    const request = await this.resolve(given, 'request');
    const terms = {
      resources: narrowed.resources ?? request.resources,
      modes: narrowed.modes ?? request.modes,
      purposes: narrowed.purposes ?? request.purposes,
      inherit: narrowed.inherit ?? request.inherit,
      expiresAt: narrowed.expiresAt ?? request.expiresAt,
    };
    // With this link the issuer checks that the request still stands, and that the answer stays within it.
    const parties = { isProvidedTo: request.requester, verifiedRequest: request.id };
    return this.issue(request.issuer, draftCredential(kind, terms, parties));
  }

  private async issue(issuer: string, draft: object): Promise<AccessCredential> {
    const response = await postJson(this.session, await this.endpoint(issuer, 'issuerService'), draft);
    return parseCredential(await response.json());
  }

  private async resolve(given: AccessCredential | string, kind?: CredentialKind): Promise<AccessCredential> {
    const credential = parseCredential(typeof given === 'string' ? await getJson(this.session, given) : given.signed);
    if (kind && credential.kind !== kind)
      throw new TypeError(`${credential.id} is a ${credential.kind}, not a ${kind}.`);
    return credential;
  }

  private async endpoint(issuer: string, service: Service): Promise<string> {
    const services =
      this.services.get(issuer) ??
      (await getJson<Partial<Record<Service, string>>>(
        ANONYMOUS,
        `${asContainer(issuer)}.well-known/vc-configuration`,
      ));
    this.services.set(issuer, services);
    const url = services[service];
    if (url === undefined) throw new Error(`${issuer} has no ${service}.`);
    return url;
  }
}
