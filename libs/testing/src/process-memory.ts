import { readFileSync } from 'node:fs';

/** Nothing of a process that has ended. */
function fromProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function residentMb(pid: number | string): number {
  return Number(/VmRSS:\s+(\d+)/.exec(fromProc(pid, 'status'))?.[1] ?? 0) / 1024;
}

/** The processes in which a server does its heavy work. */
export function workersOf(pid: number): number[] {
  const children = fromProc(pid, `task/${pid}/children`).split(' ').filter(Boolean);
  return children.filter((child) => fromProc(child, 'cmdline').includes('.worker.js')).map(Number);
}

export function workerMemoryOf(pid: number): number {
  return workersOf(pid).reduce((sum, worker) => sum + residentMb(worker), 0);
}

/** Resident memory in MB, of a Node process and its workers. */
export function memoryOf(pid = 0): number {
  const own = residentMb(pid);
  if (own === 0) throw new Error(`The memory of process ${pid} cannot be read.`);
  return own + workerMemoryOf(pid);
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
