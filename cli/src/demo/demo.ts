import { loadSettings } from '@podstead/config';
import { errorMessage, OperatorError } from '@podstead/problems';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../serving/server.js';
import { onShutdownSignal } from '../serving/signals.js';
import { Cast } from './cast.js';
import { addSamples } from './samples.js';
import { tellStory } from './story.js';

export async function runDemo({ keep = false, port = '0' }: { keep?: boolean; port?: string }): Promise<void> {
  // The environment is left out: it may name a real database, which a demonstration must not touch.
  const settings = loadSettings({ flags: { port, logLevel: 'error', signUp: 'open' } });
  console.log('Starting a temporary Podstead…');
  const dataDir = mkdtempSync(join(tmpdir(), 'podstead-demo-'));
  const starting = startServer({ ...settings, dataDir });
  let cleaning: Promise<void> | undefined;
  const cleanUp = (): Promise<void> =>
    (cleaning ??= starting
      .then(
        (server) => server.stop(),
        () => undefined,
      )
      .finally(() => rmSync(dataDir, { recursive: true, force: true })));
  onShutdownSignal(cleanUp);

  try {
    const cast = await Cast.open(await starting);
    const [olga, ravi] = await Promise.all([cast.add('olga', 'Olga Lindqvist'), cast.add('ravi', 'Dr Ravi Menon')]);
    await tellStory(olga, ravi);
    if (keep) return console.log(await addSamples(cast, olga, ravi));
  } catch (error) {
    // After Ctrl-C, the step under way fails only because the server has gone.
    if (cleaning) return;
    await cleanUp();
    throw new OperatorError(`The demo failed: ${errorMessage(error)}`);
  }
  await cleanUp();
  console.log('\nThe server and its data are gone. To click through the wallet, run: podstead demo --keep');
}
