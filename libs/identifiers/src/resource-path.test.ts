import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { ancestorPaths, displayName, memberPath, parentPath, parseResourcePath, ROOT_PATH } from './resource-path.js';
import { canonicalResourceUrl, isWebId, pathInPod } from './urls.js';
import { parseAccountName } from './names.js';

const names = fc.string({ unit: 'binary', minLength: 1, maxLength: 12 }).filter((name) => !/^\.\.?$/.test(name));

describe('resource paths', () => {
  it.each([
    ['/caf%c3%a9~1', '/caf%C3%A9~1'],
    ['/caf%C3%A9%7E1', '/caf%C3%A9~1'],
    ['/café~1', '/caf%C3%A9~1'],
    ['/bills/2031%2f04.txt', '/bills/2031%2F04.txt'],
    ['/bills/2031%252F04.txt', '/bills/2031%252F04.txt'],
    ['/10%3A30/a b,c', '/10:30/a%20b%2Cc'],
    ['/a>"<', '/a%3E%22%3C'],
    ['/\u017f\u212a', '/%C5%BF%E2%84%AA'],
  ])('spells %s as %s', (given, canonical) => {
    expect(parseResourcePath(given)).toBe(canonical);
  });

  it.each(['a', '/a//b', '/%zz', '/100%', '/a/../b', '/a/%2E%2e/', '/./', '/\ud800'])('refuses %j', (given) => {
    expect(() => parseResourcePath(given)).toThrow(expect.objectContaining({ status: 400 }));
  });

  it('walks upwards', () => {
    expect(ancestorPaths(parseResourcePath('/a/b/c'))).toEqual(['/', '/a/', '/a/b/']);
    expect(ancestorPaths(parseResourcePath('/a/b/'))).toEqual(['/', '/a/']);
    expect(ancestorPaths(ROOT_PATH)).toEqual([]);
    expect(parentPath(parseResourcePath('/a/'))).toBe('/');
    expect(parentPath(ROOT_PATH)).toBeUndefined();
  });

  it('keeps any name as one segment that survives a URL parser', () => {
    fc.assert(
      fc.property(names, (name) => {
        const path = memberPath(ROOT_PATH, name);
        expect(parentPath(path)).toBe('/');
        expect(displayName(path)).toBe(name);
        expect(parseResourcePath(path)).toBe(path);
        expect(canonicalResourceUrl(`https://pods.example${path}`)).toBe(`https://pods.example${path}`);
      }),
    );
  });

  it('does not take a sibling with a longer name for the pod', () => {
    expect(pathInPod('https://x.example/pods/a/', 'https://X.example:443/pods/a/b%7e?q#f')).toBe('/b~');
    expect(pathInPod('https://x.example/pods/a/', 'https://x.example/pods/ab/')).toBeUndefined();
  });
});

describe('names', () => {
  it.each(['www', 'Mira K', 'a.b', '-a', '', 'a\n'])('refuses the account name %j', (name) => {
    expect(() => parseAccountName(name)).toThrow(/reserved|lower-case/);
  });

  it.each(['urn:x', 'https://a.example/>', 'https://a.example/\n', 'https:///a'])('is no WebID: %j', (text) => {
    expect(isWebId(text)).toBe(false);
  });
});
