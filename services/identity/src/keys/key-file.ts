import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { createSecretFile, decodeTextFile, Settings } from '@podstead/config';
import { FIRST_TENANT } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import { createPrivateKey, createPublicKey, sign, verify, type JsonWebKey } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { asSigningKey, generateKey, type SigningKey } from './signing-key.js';
import { SigningKeys } from './signing-keys.js';

function parseKey(bytes: Buffer): Promise<SigningKey> {
  let jwk: JsonWebKey | null;
  try {
    jwk = JSON.parse(decodeTextFile(bytes)) as JsonWebKey | null;
  } catch {
    // The parser's own message would quote the key.
    throw new Error('it is not JSON');
  }
  if (jwk?.d === undefined) throw new Error('it holds no private JWK');
  const key = createPrivateKey({ key: jwk, format: 'jwk' });
  const { namedCurve, modulusLength = 0 } = key.asymmetricKeyDetails ?? {};
  if (namedCurve !== 'prime256v1' && modulusLength < 2048)
    throw new Error('the key must be on the curve P-256, or RSA with at least 2048 bits');
  if (!verify('sha256', bytes, createPublicKey(key), sign('sha256', bytes, key)))
    throw new Error('its public and private parts do not belong together');
  return asSigningKey(key.export({ format: 'jwk' }), namedCurve ? 'ES256' : 'RS256');
}

export async function readKeyFile(path: string): Promise<SigningKey> {
  try {
    if (!existsSync(path)) createSecretFile(path, JSON.stringify(await generateKey('ES256')));
    return await parseKey(await readFile(path));
  } catch (error) {
    throw new OperatorError(`The signing key file ${path} cannot be used: ${errorMessage(error)}.`);
  }
}

@Injectable()
export class KeyFileImport implements OnApplicationBootstrap {
  constructor(
    private readonly keys: SigningKeys,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const path = this.settings.signingKeyFile;
    if (path !== undefined) await this.keys.import(FIRST_TENANT, await readKeyFile(path));
  }
}
