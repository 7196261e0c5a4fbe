import { Injectable } from '@nestjs/common';
import { challenge } from '@podstead/authentication';
import { isContainerPath, resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, Decision } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Permissions } from '../access/permissions.js';
import type { Written } from '../commits/draft.js';
import { uploadOf, type Exchange } from '../http/exchange.js';
import {
  addLinks,
  addOwnerLink,
  asksForContainer,
  resourceLinks,
  setMethods,
  setUpdatesVia,
  setWacAllow,
} from '../http/headers.js';
import { sendNothing, sendRendition, sendWritten } from '../http/send.js';
import type { Address } from '../model/address.js';
import { isInView, methodsAt, notAllowed, READ_METHODS } from '../model/methods.js';
import type { Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Deleting } from './deleting.js';
import { ControlLinks } from './feature-hooks.js';
import { Patching } from './patching.js';
import { Reading } from './reading.js';
import { partAt } from './renditions.js';
import { Writing } from './writing.js';

export interface Judged {
  readonly located: Located;
  readonly decision: Decision;
}

const VARY = 'Accept, Accept-Datetime, Authorization, Origin';
const AUXILIARY_METHODS = [...READ_METHODS, 'PUT', 'PATCH', 'DELETE'];

/** The HTTP of documents, containers and their descriptions. */
@Injectable()
export class ResourceRequests {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly reading: Reading,
    private readonly writing: Writing,
    private readonly deleting: Deleting,
    private readonly patching: Patching,
    private readonly controlLinks: ControlLinks,
    private readonly clock: Clock,
  ) {}

  /** `judged` is what `judge` gave for this request, if it has been called already. */
  async answer(exchange: Exchange, judged?: Promise<Judged>): Promise<void> {
    const { caller, address, request, response } = exchange;
    const { method, headers } = request;
    if (method === 'GET' || method === 'HEAD')
      return this.read(exchange, await (judged ?? this.judge(caller, address)));
    if (method === 'PATCH')
      return this.sendWritten(exchange, await this.patching.patch(caller, address, uploadOf(request)));
    if (method === 'PUT') return this.sendWritten(exchange, await this.put(exchange));
    if (method === 'DELETE') {
      await (address.suffix
        ? this.writing.describe(caller, address, headers)
        : this.deleting.delete(caller, address, headers));
      return sendNothing(response);
    }
    if (method === 'POST' && !address.suffix) {
      const kind = asksForContainer(headers.link) ? 'container' : 'document';
      const slug = typeof headers.slug === 'string' ? headers.slug : undefined;
      return this.sendWritten(exchange, await this.writing.post(caller, address, { ...uploadOf(request), kind, slug }));
    }
    return this.tellMethods(exchange);
  }

  /** The queries of a read. It tells and records nothing. */
  async judge(caller: Caller, address: Address): Promise<Judged> {
    const located = await this.finder.locate(caller.tenant, address, partAt(address));
    return { located, decision: await this.permissions.decide(caller, located) };
  }

  private async read(exchange: Exchange, { located, decision }: Judged): Promise<void> {
    const { caller, address, request, response } = exchange;
    const { tenant } = caller;
    const { pod, path } = located;
    response.setHeader('link', resourceLinks(tenant, pod, path, address.suffix));
    const read = { pod, url: located.url + (address.suffix ?? '') };
    const actor = this.permissions.check(caller, { ...located, ...read }, decision, ['read']);

    // A 404 has these too: rdflib.js creates a document only where they say that it can.
    setWacAllow(response, decision);
    this.setMethods(exchange, located);
    addOwnerLink(response, pod, path);
    if (decision.modes.includes('control')) addLinks(response, ...this.controlLinks.linksAt(address, read.url));
    // Inrupt's client finds the Access Grant service through this challenge, also on a public resource.
    if (!caller.agent) response.setHeader('www-authenticate', challenge(tenant, read.url, this.clock.now()));
    const rendition = await this.reading.represent(caller, located, address, request.headers.accept);
    await sendRendition(exchange, rendition, { vary: VARY, onAnswer: () => this.permissions.noteRead(actor, read) });
  }

  private put({ caller, address, request }: Exchange): Promise<Written> {
    if (address.suffix) return this.writing.describe(caller, address, request.headers, uploadOf(request));
    if (asksForContainer(request.headers.link) && !isContainerPath(address.path)) {
      throw new Problem('bad-request', 'The URL of a container ends in a slash.');
    }
    return this.writing.put(caller, address, uploadOf(request));
  }

  /** OPTIONS, and the refusal of any other method. One who may not read learns only what the URL itself says. */
  private async tellMethods(exchange: Exchange): Promise<void> {
    const { caller, address, request, response } = exchange;
    const located = await this.finder.locate(caller.tenant, address);
    const decision = await this.permissions.decide(caller, located);
    response.setHeader('link', resourceLinks(caller.tenant, located.pod, located.path, address.suffix));
    if (request.method === 'POST') this.permissions.check(caller, located, decision, ['append']);
    const mayRead = decision.modes.includes('read');
    const methods = this.setMethods(exchange, mayRead ? located : { ...located, resource: undefined, lineage: [] });
    if (request.method !== 'OPTIONS') throw notAllowed(methods, `${request.method ?? ''} is not supported here.`);
    sendNothing(response);
  }

  private setMethods({ caller, address, response }: Exchange, located: Located): string[] {
    const methods = address.suffix && !isInView(located) ? AUXILIARY_METHODS : methodsAt(located);
    setMethods(response, methods, address.suffix ? undefined : located.path);
    setUpdatesVia(response, caller.tenant);
    return methods;
  }

  private sendWritten({ caller, address, response }: Exchange, written: Written): void {
    response.setHeader('link', resourceLinks(caller.tenant, written.pod, written.path, address.suffix));
    sendWritten(response, resourceUrl(written.pod.url, written.path), written);
  }
}
