import { afterAll, expect, it } from '@jest/globals';
import { temporaryDirectory } from '@podstead/testing';
import { generateKeyPairSync } from 'node:crypto';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readKeyFile } from './key-file.js';

const directory = temporaryDirectory();
const jwkOf = (type, options) => generateKeyPairSync(type, options).privateKey.export({ format: 'jwk' });
const p256 = () => jwkOf('ec', { namedCurve: 'P-256' });
afterAll(() => rmSync(directory, { recursive: true }));

function read(content, encoding) {
  writeFileSync(
    join(directory, 'given.jwk'),
    typeof content === 'string' ? content : JSON.stringify(content),
    encoding,
  );
  return readKeyFile(join(directory, 'given.jwk'));
}

it('makes one private file, also when replicas start together', async () => {
  const path = join(directory, 'new.jwk');
  const [one, other] = await Promise.all([readKeyFile(path), readKeyFile(path)]);
  expect(one).toEqual(other);
  expect([statSync(path).mode & 0o777, readdirSync(directory)]).toEqual([0o600, ['new.jwk']]);
});

it('reads RSA, and a file saved on Windows', async () => {
  expect((await read(jwkOf('rsa', { modulusLength: 2048 }))).alg).toBe('RS256');
  const jwk = p256();
  expect(await read(`\uFEFF${JSON.stringify(jwk)}`, 'utf16le')).toMatchObject(jwk);
  expect(await read(`\uFEFF${JSON.stringify(jwk, null, 2).replaceAll('\n', '\r\n')}\r\n`)).toMatchObject({
    ...jwk,
    alg: 'ES256',
  });
});

it.each([
  ['{"d": secret', /it is not JSON\.$/],
  ['null', /no private JWK/],
  [{ ...p256(), d: undefined }, /no private JWK/],
  [{ ...p256(), d: p256().d }, /cannot be used/],
  [jwkOf('ed25519'), /P-256/],
  [jwkOf('rsa', { modulusLength: 1024 }), /2048/],
])('refuses unusable key %#', (content, reason) => expect(read(content)).rejects.toThrow(reason));
