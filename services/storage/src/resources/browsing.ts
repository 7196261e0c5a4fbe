import { Injectable } from '@nestjs/common';
import { displayName, isContainerPath, resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import type { Caller } from '@podstead/service-contracts';
import { Permissions } from '../access/permissions.js';
import { Members } from '../containers/members.js';
import { addressOf, DESCRIPTION_SUFFIX, notFound, resourceAddressOf, unlessAbsent } from '../model/address.js';
import type { Answer, Query } from '../model/call-types.js';
import { etagOf } from '../model/conditions.js';
import { pageOf } from '../model/paging.js';
import { openRendition } from '../model/rendition.js';
import { descriptionRevision, podRefOf, targetOf } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Reading } from './reading.js';
import { partAt } from './renditions.js';

const MAX_URLS = 1000;

/** The reads that other services ask for. */
@Injectable()
export class Browsing {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly reading: Reading,
    private readonly members: Members,
  ) {}

  accessTo(caller: Caller, { url }: Query<'accessTo'>): Answer<'accessTo'> {
    return unlessAbsent(async () => {
      const address = addressOf(caller.tenant, url);
      const located = await this.finder.locate(caller.tenant, address);
      const { resource } = located;
      const found = { pod: podRefOf(located.pod), decision: await this.permissions.decide(caller, located) };
      if (address.suffix && address.suffix !== DESCRIPTION_SUFFIX) {
        const modes = found.decision.modes.includes('control') ? found.decision.modes : [];
        return { ...found, decision: { modes, publicModes: [], grants: [] } };
      }
      if (!resource) return found;
      if (address.suffix) return { ...found, etag: etagOf(descriptionRevision(resource)), contentType: TURTLE };
      return { ...found, etag: etagOf(resource.revision), contentType: resource.contentType ?? TURTLE };
    });
  }

  readUnchecked(caller: Caller, { url }: Query<'readUnchecked'>): Answer<'readUnchecked'> {
    const { tenant } = caller;
    return unlessAbsent(async () => {
      const address = resourceAddressOf(tenant, url);
      const located = await this.finder.locate(tenant, address, partAt(address));
      // Reading a view takes a decision, and this call is made in the middle of one.
      if (located.resource?.viewId) return undefined;
      const rendition = await this.reading.represent(caller, located, address);
      const { contentType, etag } = rendition;
      return { contentType, etag, target: targetOf(located), body: (await openRendition(rendition)).body };
    });
  }

  async contentTypes({ tenant, agent }: Caller, { urls }: Query<'contentTypes'>): Answer<'contentTypes'> {
    if (urls.length > MAX_URLS) throw new Problem('bad-request', `Ask for at most ${MAX_URLS} URLs at once.`);
    const entries = urls.map(async (url): Promise<[string, string][]> => {
      const located = await unlessAbsent(() => this.finder.locate(tenant, resourceAddressOf(tenant, url)));
      return located?.resource && located.pod.owner === agent?.webId
        ? [[url, located.resource.contentType ?? TURTLE]]
        : [];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
  }

  async list(caller: Caller, query: Query<'list'>): Answer<'list'> {
    const located = await this.finder.locate(caller.tenant, resourceAddressOf(caller.tenant, query.url));
    const { pod, path, resource } = located;
    const actor = await this.permissions.require(caller, located, 'read');
    if (!resource || !isContainerPath(path)) throw notFound();
    // The binding of a view container may have ended.
    if (resource.viewId) await this.reading.represent(caller, located, { podName: pod.name, path });
    const page = await pageOf(
      query,
      (limit) => this.members.page(caller.tenant.id, pod.id, path, query.after ?? '', limit),
      (member) => member.path,
      (member) => ({
        url: resourceUrl(pod.url, member.path),
        name: displayName(member.path),
        isContainer: member.contentType === null,
        isView: member.viewId !== null,
        ...(member.contentType !== null && { contentType: member.contentType }),
        size: member.size,
        modifiedAt: new Date(member.modifiedMs).toISOString(),
      }),
    );
    this.permissions.noteRead(actor, located);
    return { ...page, total: resource.memberCount };
  }

  async read(caller: Caller, { url, accept }: Query<'read'>): Answer<'read'> {
    const address = resourceAddressOf(caller.tenant, url);
    const located = await this.finder.locate(caller.tenant, address, partAt(address));
    const actor = await this.permissions.require(caller, located, 'read');
    const rendition = await this.reading.represent(caller, located, address, accept);
    const { contentType, etag, modifiedAt } = rendition;
    const opened = await openRendition(rendition);
    this.permissions.noteRead(actor, located);
    return { ...opened, contentType, etag, modifiedAt: modifiedAt?.toISOString() };
  }
}
