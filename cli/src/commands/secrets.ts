import { errorMessage, OperatorError } from '@podstead/problems';
import type { Command } from 'commander';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function addSecretCommands(program: Command): void {
  program
    .command('secrets')
    .description('make the keys and passwords that separate services need, as .env files')
    .argument('<directory>', 'where to write them; keep it out of version control')
    .option('--bundled-infrastructure', 'also set up the PostgreSQL and S3 store of Docker Compose and the dev overlay')
    .action(writeSecrets);
}

async function writeSecrets(directory: string, { bundledInfrastructure = false }): Promise<void> {
  const { secretFiles } = await import('../deploying/secret-files.js');
  const files = Object.entries(secretFiles(bundledInfrastructure));
  const existing = files.map(([name]) => join(directory, name)).find((path) => existsSync(path));
  if (existing)
    throw new OperatorError(`${existing} exists already. Secrets are never overwritten, so choose another directory.`);
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    for (const [name, content] of files) writeFileSync(join(directory, name), content, { mode: 0o600 });
  } catch (error) {
    throw new OperatorError(`The secrets cannot be written to ${directory}: ${errorMessage(error)}.`);
  }
  console.log(`Wrote ${files.length} files to ${directory}.`);
  if (!bundledInfrastructure) console.log('Next, fill in the empty values of shared.env and storage.env.');
}
