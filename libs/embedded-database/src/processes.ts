import { errorCode } from '@podstead/problems';
import { existsSync, readFileSync } from 'node:fs';

export const HAS_PROCFS = existsSync('/proc/self/stat');

/**
 * Tells one run of a process from a later process with the same id, where the system allows it.
 * Nothing if there is no such process, or it has ended and only waits to be reaped.
 */
export function processIdentity(pid: number): string | undefined {
  try {
    if (!HAS_PROCFS) return (process.kill(pid, 0), String(pid));
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const startTime = fields[18] ?? '';
    return state === 'Z' ? undefined : `${pid}:${startTime}`;
  } catch (error) {
    return errorCode(error) === 'EPERM' ? String(pid) : undefined;
  }
}

export function isPostgresRunning(pid: number): boolean {
  if (processIdentity(pid) === undefined) return false;
  try {
    return !HAS_PROCFS || readFileSync(`/proc/${pid}/comm`, 'utf8').startsWith('postgres');
  } catch {
    return false;
  }
}
