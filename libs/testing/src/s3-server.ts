import { join } from 'node:path';
import type { Environment } from './command.js';
import { startProgram } from './outside-program.js';
import { freePort } from './scratch.js';
import { cachedTool, runIn } from './tool-cache.js';

const VERSION = 'v1.2.0';

export interface S3Server {
  readonly endpoint: string;
  /** It exists, and is empty. */
  readonly bucket: string;
  /** The settings that point Podstead at it. */
  readonly environment: Environment;
  stop(): Promise<void>;
}

/** gofakes3, holding its objects in memory. It is built with Go on first use. */
export async function startS3Server(): Promise<S3Server> {
  const directory = await cachedTool(`gofakes3-${VERSION}`, (draft) =>
    runIn(draft, 'env', [
      `GOBIN=${draft}`,
      'CGO_ENABLED=0',
      'go',
      'install',
      `github.com/johannesboyne/gofakes3/cmd/gofakes3@${VERSION}`,
    ]),
  );
  const port = await freePort();
  const [endpoint, bucket] = [`http://127.0.0.1:${port}`, 'podstead'];
  const args = ['-backend', 'memory', '-host', `127.0.0.1:${port}`, '-initialbucket', bucket, '-quiet'];
  const program = await startProgram(join(directory, 'gofakes3'), args, port);
  const environment = {
    PODSTEAD_S3_BUCKET: bucket,
    PODSTEAD_S3_ENDPOINT: endpoint,
    PODSTEAD_S3_ACCESS_KEY_ID: 'test',
    PODSTEAD_S3_SECRET_ACCESS_KEY: 'test-secret',
  };
  return { endpoint, bucket, environment, stop: () => program.kill() };
}
