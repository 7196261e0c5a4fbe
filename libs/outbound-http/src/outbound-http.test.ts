import { afterEach, describe, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { aTenant, startMockServer, temporaryDirectory } from '@podstead/testing';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { OutboundHttp } from './outbound-http.js';

const local = aTenant('local', { baseUrl: 'http://localhost:3000' });
const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

function client(environment = {}) {
  const outbound = new OutboundHttp(loadSettings({ environment }));
  cleanUps.push(() => outbound.close());
  return outbound;
}

async function mock(listener = (request, response) => response.end(request.url)) {
  const requests = [];
  const { url, stop } = await startMockServer((request, response) => {
    requests.push(request);
    listener(request, response, requests.length);
  });
  cleanUps.push(stop);
  return { url, requests };
}

const text = async (answer) => (await answer).body.toString();
const refusal = (pattern) => ({ status: 502, message: expect.stringMatching(pattern) });

describe('the guard', () => {
  it('keeps a tenant that is not on loopback away from it, however the address is spelled', async () => {
    const { url, requests } = await mock();
    const outbound = client();
    for (const host of ['127.0.0.1', 'localhost', 'app.localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]']) {
      const target = url.replace('127.0.0.1', host);
      await expect(outbound.fetch(aTenant(), target)).rejects.toMatchObject(refusal(/private network/));
    }
    expect(requests).toHaveLength(0);
    expect(await text(outbound.fetch(local, `${url.replace('127.0.0.1', 'app.localhost')}/a?b#c`))).toBe('/a?b');
  });

  it('checks again after a redirect', async () => {
    const inner = await mock();
    const outer = await mock((_request, response) => response.writeHead(302, { location: inner.url }).end());
    const outbound = client({ PODSTEAD_OUTBOUND_ALLOW_LIST: 'localhost' });
    const answer = outbound.fetch(aTenant(), outer.url.replace('127.0.0.1', 'localhost'));
    await expect(answer).rejects.toMatchObject(refusal(/private network/));
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  it('fetches only http and https', async () => {
    const { url } = await mock((_request, response) => response.writeHead(302, { location: 'data:,x' }).end());
    for (const target of [import.meta.url, 'data:,x', 'no URL', url]) {
      await expect(client().fetch(local, target)).rejects.toMatchObject(refusal(/not an http or https URL/));
    }
  });

  it('follows a limited number of redirects, and none for a POST', async () => {
    const { url } = await mock((request, response) => {
      const left = Number(request.url.slice(1));
      response.writeHead(left > 0 ? 307 : 200, { location: `/${left - 1}` }).end();
    });
    const outbound = client({ PODSTEAD_OUTBOUND_MAX_REDIRECTS: '2' });
    expect(await outbound.fetch(local, `${url}/2`)).toMatchObject({ ok: true, url: `${url}/0` });
    await expect(outbound.fetch(local, `${url}/3`)).rejects.toMatchObject(refusal(/more than 2 times/));
    expect(await outbound.fetch(local, `${url}/1`, { method: 'POST' })).toMatchObject({ ok: false, status: 307 });
  });

  it('takes no credentials to another origin', async () => {
    const other = await mock();
    const { url } = await mock((_request, response) => response.writeHead(302, { location: other.url }).end());
    await client().fetch(local, url, { headers: { Authorization: 'Bearer a', DPoP: 'b', Accept: 'text/turtle' } });
    expect(Object.keys(other.requests[0].headers).sort()).toEqual(['accept', 'connection', 'host', 'user-agent']);
  });

  it('stops reading at the size limit', async () => {
    const { url } = await mock((_request, response) => response.write(Buffer.alloc(2000)));
    const answer = client({ PODSTEAD_OUTBOUND_MAX_SIZE: '1KB' }).fetch(local, url);
    await expect(answer).rejects.toMatchObject(refusal(/larger than 1024 bytes/));
  });

  it('gives up on a server that never answers, or never finishes', async () => {
    const { url } = await mock((request, response) => request.url === '/body' && response.write('a'));
    const outbound = client({ PODSTEAD_OUTBOUND_TIMEOUT: 'PT0.1S' });
    for (const path of ['/headers', '/body']) {
      await expect(outbound.fetch(local, url + path)).rejects.toMatchObject(refusal(/within 100 ms/));
    }
  });

  it("ends a fetch at its caller's signal", async () => {
    const caller = new AbortController();
    const { url } = await mock(() => caller.abort());
    await expect(client().fetch(local, url, { signal: caller.signal })).rejects.toMatchObject(refusal(/cancelled/));
  });
});

describe('the cache', () => {
  const counting = (headers) => mock((_request, response, count) => response.writeHead(200, headers).end(`${count}`));
  const FRESH = { 'cache-control': 'max-age=3600' };

  it.each([
    ['a fresh response', FRESH, {}, '1'],
    ['no-store', { 'cache-control': 'max-age=3600, No-Store' }, {}, '2'],
    ['a private response', { 'cache-control': 'private, max-age=3600' }, {}, '2'],
    ['Vary: *', { ...FRESH, vary: '*' }, {}, '2'],
    ['a response that is only old', { 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' }, {}, '2'],
    ['a response older than our own limit', { ...FRESH, age: '301' }, {}, '2'],
    ['a request with credentials', FRESH, { authorization: 'Bearer a' }, '2'],
    ['a request that says no-cache', FRESH, { 'Cache-Control': 'no-cache' }, '2'],
  ])('handles %s', async (_name, responseHeaders, headers, second) => {
    const { url } = await counting(responseHeaders);
    const outbound = client();
    await outbound.fetch(local, url, { headers });
    expect(await text(outbound.fetch(local, url, { headers }))).toBe(second);
  });

  it('keys by tenant, method, URL and every varied header', async () => {
    const { url } = await counting({ ...FRESH, vary: ['Accept, foo', 'accept'] });
    const outbound = client();
    await outbound.fetch(local, url, { method: 'HEAD' });
    const round = async () => [
      await text(outbound.fetch(local, url)),
      await text(outbound.fetch(local, `${url}/?q`)),
      await text(outbound.fetch(local, url, { headers: { Accept: 'text/turtle' } })),
      await text(outbound.fetch(local, url, { headers: { accept: 'text/turtle', foo: 'bar' } })),
      await text(outbound.fetch(aTenant('other', { baseUrl: 'http://localhost:3001' }), url)),
      await text(outbound.fetch(local, `${url}/#me`, { headers: { unrelated: 'x' } })),
    ];
    expect(await round()).toEqual(['2', '3', '4', '5', '6', '2']);
    expect(await round()).toEqual(['2', '3', '4', '5', '6', '2']);
  });

  it('revalidates what is stale, and takes the new lifetime from the 304', async () => {
    const { url, requests } = await mock((request, response) =>
      request.headers['if-none-match'] === '"a"'
        ? response.writeHead(304, FRESH).end()
        : response.writeHead(200, { etag: '"a"' }).end('profile'),
    );
    const outbound = client();
    for (let round = 0; round < 3; round++) expect(await text(outbound.fetch(local, url))).toBe('profile');
    expect(requests.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, '"a"']);
  });

  it('forgets a URL after a POST to it', async () => {
    const { url } = await counting(FRESH);
    const outbound = client();
    for (const method of ['GET', 'POST']) await outbound.fetch(local, url, { method });
    expect(await text(outbound.fetch(local, url))).toBe('3');
  });

  it('drops the least recently used response when it is full', async () => {
    const { url } = await counting(FRESH);
    const outbound = client({ PODSTEAD_OUTBOUND_CACHE_SIZE: '4KB' });
    for (let page = 1; page <= 6; page++) await outbound.fetch(local, `${url}/${page}`);
    expect(await text(outbound.fetch(local, `${url}/6`))).toBe('6');
    expect(await text(outbound.fetch(local, `${url}/1`))).toBe('7');
  });
});

describe('XML catalogs', () => {
  const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">\n${entries}\n</catalog>`;
  function save(files) {
    const directory = temporaryDirectory();
    cleanUps.push(() => rmSync(directory, { recursive: true }));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content);
    return Object.keys(files).map((name) => join(directory, name));
  }

  it('prefers an exact entry, then the longest prefix, then a suffix, then other catalogs', async () => {
    const [{ url: from }, { url: to }] = [await mock(), await mock()];
    const remote = await mock((_request, response) =>
      response.end(catalog(`<uri name="${from}/r" uri="${to}/remote"/>`)),
    );
    const [first, second] = save({
      'first.xml': catalog(`
        <rewriteURI uriStartString="${from}/a/" rewritePrefix="${to}/short/"/>
        <group xml:base="${to}/group/">
          <rewriteSystem systemIdStartString="${from}/a/b/" rewritePrefix="long/"/>
          <uri name="${from}/a/b/c" uri="exact"/>
        </group>
        <uriSuffix uriSuffix=".jsonld" uri="${to}/suffix"/>
        <delegateURI uriStartString="${from}/d" catalog="delegate.xml"/>
        <nextCatalog catalog="next.xml"/>`),
      'second.xml': catalog(`<uri name="${from}/n" uri="${to}/late"/><uri name="${from}/s" uri="${to}/second"/>`),
      'next.xml': catalog(`<uri name="${from}/n" uri="${to}/next"/><nextCatalog catalog="first.xml"/>`),
      'delegate.xml': catalog(`<uri name="${from}/d" uri="${to}/delegated"/>`),
    });
    const outbound = client({ XML_CATALOG_FILES: ` ${pathToFileURL(first)}  ${second} ${remote.url}` });
    for (const [path, reached] of Object.entries({
      '/a/b/c#me': '/group/exact',
      '/a/b/x?y': '/group/long/x?y',
      '/a/x.jsonld': '/short/x.jsonld',
      '/x.jsonld': '/suffix',
      '/d': '/delegated',
      '/n': '/next',
      '/s': '/second',
      '/r': '/remote',
      '/a/../plain': '/plain',
    })) {
      expect(await text(outbound.fetch(local, from + path))).toBe(reached);
    }
    expect((await outbound.fetch(local, `${from}/n`)).url).toBe(`${from}/n`);
    await expect(outbound.fetch(aTenant(), `${from}/n`)).rejects.toMatchObject(refusal(/private network/));
  });

  it('never leads to the file system', async () => {
    const { url } = await mock();
    const entries = `<uri name="${url}/a" uri="own.xml"/><rewriteURI uriStartString="${url}/b/" rewritePrefix="./"/>`;
    const outbound = client({ XML_CATALOG_FILES: save({ 'own.xml': catalog(entries) })[0] });
    for (const path of ['/a', '/b/own.xml']) {
      await expect(outbound.fetch(local, url + path)).rejects.toMatchObject(refusal(/XML catalog sends it/));
    }
  });

  it.each([
    ['a byte-order mark and CRLF', (xml) => `\uFEFF<?xml version="1.0"?>\n${xml}`.replaceAll('\n', '\r\n')],
    ['UTF-16', (xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le')],
    ['a declared encoding', (xml) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1')],
    ['a document type', (xml) => `<!DOCTYPE catalog PUBLIC "-//OASIS//DTD XML Catalogs V1.1//EN" "none.dtd">${xml}`],
  ])('reads a file with %s', async (_name, write) => {
    const { url } = await mock();
    const [file] = save({ 'c.xml': write(catalog(`<uri name="${url}/café" uri="${url}/?a&amp;b"/>`)) });
    expect(await text(client({ XML_CATALOG_FILES: file }).fetch(local, `${url}/café`))).toBe('/?a&b');
  });

  it('names the file and the mistake at start-up', () => {
    const [broken, foreign] = save({ 'broken.xml': catalog('<uri uri="a"/>'), 'foreign.xml': '<html/>' });
    expect(() => client({ XML_CATALOG_FILES: broken })).toThrow(/broken\.xml.* 2:\d+: <uri> needs the attribute name/);
    expect(() => client({ XML_CATALOG_FILES: foreign })).toThrow(/must be <catalog>/);
    expect(() => client({ XML_CATALOG_FILES: `${broken}.missing` })).toThrow(/no such file/);
  });
});
