import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { loadBundled } from '@podstead/credentials/contexts';
import signatures from 'jsonld-signatures';
import { generateKeyPairSync, sign } from 'node:crypto';
import { percentile } from '../load.js';

/** How many times a second the library alone signs a document like `grant`. The middle one of three runs. */
export async function signingRate({ proof: _, ...grant }: Record<string, unknown>, seconds: number): Promise<number> {
  const { privateKey } = generateKeyPairSync('ed25519');
  const suite = new Ed25519Signature2020({
    signer: { id: 'https://pods.example/key/1', sign: ({ data }) => sign(null, data, privateKey) },
    proof: { domain: 'solid' },
  });
  const options = { suite, purpose: new signatures.purposes.AssertionProofPurpose(), documentLoader: loadBundled };
  const rates: number[] = [];
  while (rates.length < 4) {
    const endsAt = performance.now() + seconds * 1000;
    let count = 0;
    for (; performance.now() < endsAt; count++) await signatures.sign({ ...grant }, options);
    rates.push(count / seconds);
  }
  return percentile(rates.slice(1), 0.5);
}
