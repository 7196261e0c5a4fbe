import { readTextFile } from '@podstead/config';
import { OperatorError } from '@podstead/problems';
import type { AuditVerification } from '@podstead/service-contracts';
import type { Command } from 'commander';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin/admin-client.js';

/** One cause, such as a lost key, can fault every stretch of a long trail. */
const MAX_FAULTS = 100;

export function addAuditCommands(program: Command): void {
  withAdminOptions(program.command('audit').description('work with the audit trail').command('verify'))
    .description('check that no audit record was edited, removed or reordered')
    .option('--checkpoint <file>', 'the --json output of an earlier run, which the trail must still contain')
    .action(verify);
}

/** Takes an earlier report, or an anchor file. */
function readCheckpoint(path: string): unknown {
  const text = readTextFile(path, 'The checkpoint file');
  try {
    const content = JSON.parse(text) as { checkpoint?: unknown; signature?: unknown };
    if (content.checkpoint ?? content.signature) return content.checkpoint ?? content;
  } catch {
    // It is refused below, like any other file without a checkpoint.
  }
  throw new OperatorError(`${path} holds no checkpoint. Save one with "podstead audit verify --json".`);
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function describe({ records, events, amended, faults, checkpoint, anchored }: AuditVerification): string {
  if (faults.length > 0)
    return ['The audit trail is NOT intact:', ...faults.map(({ message }) => `  - ${message}`)].join('\n');
  return [
    `The audit trail is intact: ${counted(events, 'event')} in ${counted(records, 'record')}.`,
    ...(amended > 0 ? [`Erasures have amended ${counted(amended, 'record')}.`] : []),
    ...(checkpoint ? [`Its newest checkpoint was signed at ${checkpoint.at}, at record ${checkpoint.position}.`] : []),
    ...(checkpoint && !anchored ? ['There is no anchor, so a removal of the newest records would not show.'] : []),
  ].join('\n');
}

async function verify(options: AdminOptions & { checkpoint?: string }): Promise<void> {
  const checkpoint = options.checkpoint === undefined ? undefined : readCheckpoint(options.checkpoint);
  const client = new AdminClient(options);
  let total: AuditVerification = { records: 0, events: 0, amended: 0, faults: [] };
  do {
    const stretch = await client.json<AuditVerification>('POST', '/activity/verification', {
      after: total.next,
      checkpoint,
    });
    total = {
      ...stretch,
      records: total.records + stretch.records,
      events: total.events + stretch.events,
      amended: total.amended + stretch.amended,
      faults: [...total.faults, ...stretch.faults].slice(0, MAX_FAULTS),
    };
  } while (total.next && total.faults.length < MAX_FAULTS);

  const intact = total.faults.length === 0;
  client.print({ intact, ...total }, describe(total));
  if (!intact) process.exitCode = 1;
}
