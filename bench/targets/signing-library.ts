import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { loadBundled } from '@podstead/credentials/contexts';
import signatures from 'jsonld-signatures';
import { generateKeyPairSync, sign } from 'node:crypto';
import type { Trial } from '../measuring/load.js';

/** How many times a second the library alone signs a document like `grant`. */
export async function signingAlone(
  { proof: _, ...grant }: Record<string, unknown>,
  seconds: number,
): Promise<Trial<{ rate: number }>> {
  const { privateKey } = generateKeyPairSync('ed25519');
  const suite = new Ed25519Signature2020({
    signer: { id: 'https://pods.example/key/1', sign: ({ data }) => sign(null, data, privateKey) },
    proof: { domain: 'solid' },
  });
  const options = { suite, purpose: new signatures.purposes.AssertionProofPurpose(), documentLoader: loadBundled };
  const trial = async (): Promise<{ rate: number }> => {
    const endsAt = performance.now() + seconds * 1000;
    let count = 0;
    for (; performance.now() < endsAt; count++) await signatures.sign({ ...grant }, options);
    return { rate: count / seconds };
  };
  await trial(); // The warm-up.
  return trial;
}
