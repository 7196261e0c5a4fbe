import { readFileSync } from 'node:fs';

/** proc(5): user, nice, system, idle, iowait, irq, softirq, steal. */
const cpuTimes = (): number[] => readFileSync('/proc/stat', 'utf8').split(/\s+/).slice(1, 9).map(Number);

/** Runs `work`, and gives the share of CPU time that the host of a virtual machine withheld meanwhile. */
export async function stolenShareOf(work: () => Promise<void> | undefined): Promise<number> {
  const before = cpuTimes();
  await work();
  const spent = cpuTimes().map((time, index) => time - (before[index] ?? 0));
  return (spent.at(-1) ?? 0) / spent.reduce((sum, time) => sum + time);
}
