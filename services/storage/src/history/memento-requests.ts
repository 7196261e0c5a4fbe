import { Injectable } from '@nestjs/common';
import { strictTimeOf } from '@podstead/http-headers';
import { resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { DocumentVersion, Page } from '@podstead/service-contracts';
import { pipeline } from 'node:stream/promises';
import type { Exchange } from '../http/exchange.js';
import { addLinks, link, setMethods } from '../http/headers.js';
import { sendRendition, sendWritten } from '../http/send.js';
import { notFound, type Address } from '../model/address.js';
import { notAllowed, READ_METHODS } from '../model/methods.js';
import type { ControlLinks } from '../resources/feature-hooks.js';
import { History, type HistoryScope } from './history.js';
import { hasHistory, historyLinks, LINK_FORMAT, mementoUrl, timeMapUrl } from './memento.js';

const MEMENTO_METHODS = [...READ_METHODS, 'POST'];
const VERSIONS_PER_PAGE = 1000;

/** RFC 7089. */
@Injectable()
export class MementoRequests implements ControlLinks {
  constructor(private readonly history: History) {}

  /** Nothing if the request is not about history. */
  answer(exchange: Exchange): Promise<void> | undefined {
    const { url = '', method, headers } = exchange.request;
    if (method === 'OPTIONS' || !hasHistory(exchange.address)) return undefined;
    const query = url.includes('?') ? new URLSearchParams(url.slice(url.indexOf('?'))) : undefined;
    const isRead = method === 'GET' || method === 'HEAD';
    if (query?.get('ext') === 'timemap') return this.timeMap(exchange, isRead);
    if (query?.get('ext') === 'memento') return this.memento(exchange, isRead, query.get('version') ?? '');
    const moment = headers['accept-datetime'];
    return isRead && typeof moment === 'string' ? this.timeGate(exchange, moment) : undefined;
  }

  linksAt(address: Address, url: string): string[] {
    return hasHistory(address) ? historyLinks(url) : [];
  }

  private async open({ caller, address, response }: Exchange): Promise<HistoryScope> {
    const scope = await this.history.open(caller, address);
    addLinks(response, link(scope.located.url, 'original'), ...historyLinks(scope.located.url));
    return scope;
  }

  private async timeGate(exchange: Exchange, header: string): Promise<void> {
    const scope = await this.open(exchange);
    const time = strictTimeOf(header);
    if (time === undefined) {
      throw new Problem('bad-request', 'Accept-Datetime must be a date such as "Thu, 01 May 2031 09:30:00 GMT".');
    }
    // The header has whole seconds, so all of that second counts.
    const location = mementoUrl(scope.located.url, await this.history.versionAt(scope, new Date(time + 999)));
    const vary = 'Accept-Datetime, Authorization, Origin';
    exchange.response.writeHead(302, { location, vary, 'cache-control': 'no-store', 'content-length': 0 }).end();
  }

  private async memento(exchange: Exchange, isRead: boolean, version: string): Promise<void> {
    const { caller, address, request, response } = exchange;
    if (request.method === 'POST') {
      const written = await this.history.restore(caller, address, version);
      return sendWritten(response, resourceUrl(written.pod.url, written.path), written);
    }
    const scope = await this.open(exchange);
    if (!isRead) throw notAllowed(MEMENTO_METHODS, 'A version cannot be changed. POST to it to restore it.');
    const rendition = await this.history.read(scope, version, request.headers.accept);
    setMethods(response.setHeader('memento-datetime', rendition.modifiedAt?.toUTCString() ?? ''), MEMENTO_METHODS);
    await sendRendition(exchange, rendition);
  }

  private async timeMap(exchange: Exchange, isRead: boolean): Promise<void> {
    const scope = await this.open(exchange);
    if (!isRead) throw notAllowed(READ_METHODS, 'The list of versions cannot be changed.');
    const first = await this.history.versions(scope, { limit: VERSIONS_PER_PAGE });
    if (first.items.length === 0) throw notFound();
    exchange.response.writeHead(200, { 'content-type': LINK_FORMAT, 'cache-control': 'no-store' });
    await pipeline(this.linksOf(scope, first), exchange.response);
  }

  private async *linksOf(scope: HistoryScope, first: Page<DocumentVersion>): AsyncGenerator<string> {
    const { url } = scope.located;
    yield `${link(url, 'original')},\n${link(url, 'timegate')},\n${link(timeMapUrl(url), 'self')}; type="${LINK_FORMAT}"`;
    for (
      let page = first;
      ;
      page = await this.history.versions(scope, { after: page.next, limit: VERSIONS_PER_PAGE })
    ) {
      yield page.items
        .map((each) => `,\n${link(each.url, 'memento')}; datetime="${new Date(each.modifiedAt).toUTCString()}"`)
        .join('');
      if (page.next === undefined) break;
    }
    yield '\n';
  }
}
