import { readFileSync } from 'node:fs';

/** Resident memory in MB, of the Node process alone. */
export function memoryOf(pid: number | undefined): number {
  const [, kilobytes] = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid ?? 0}/status`, 'utf8')) ?? [];
  return Number(kilobytes) / 1024;
}

/** Samples the memory ten times a second while `work` runs. */
export async function watchingMemory<Result>(
  pid: number | undefined,
  work: () => Promise<Result>,
): Promise<{ result: Result; before: number; peak: number }> {
  const before = memoryOf(pid);
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, memoryOf(pid))), 100);
  try {
    const result = await work();
    return { result, before, peak: Math.max(peak, memoryOf(pid)) };
  } finally {
    clearInterval(timer);
  }
}
