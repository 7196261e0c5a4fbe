import { withSuiteServers } from '@podstead/testing';
import { Argument, Command } from 'commander';
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { stolenShareOf } from './measuring/stolen-time.js';
import { barChart } from './reporting/report.js';
import { growth, longListing } from './suites/growth.js';
import { endurance, interference, overload } from './suites/strain.js';
import { throughput } from './suites/throughput.js';

interface Options {
  readonly seconds: number;
  readonly minutes: number;
  readonly chart?: string;
}

const PARTS: Readonly<Record<string, (options: Options) => Promise<void>>> = {
  throughput: ({ seconds, chart }) =>
    // The separate services need a PostgreSQL that is not embedded in any of them.
    withSuiteServers('default', async () => {
      const bars = await throughput(seconds);
      if (chart !== undefined) writeFileSync(chart, barChart(bars));
    }),
  growth: ({ seconds }) => growth(seconds),
  listing: longListing,
  interference: ({ seconds }) => interference(seconds),
  overload: ({ seconds }) => overload(seconds),
  endurance: ({ minutes }) => endurance(minutes),
};

await new Command('npm run bench --')
  .description('Measures Podstead and its peers, and prints Markdown tables. Run it on an idle Linux machine.')
  .addArgument(new Argument('[part...]').choices(Object.keys(PARTS)).default(Object.keys(PARTS), 'all'))
  .option('--seconds <number>', 'the length of one run', Number, 3)
  .option('--minutes <number>', 'the length of the endurance test', Number, 10)
  .option('--chart <file>', 'write the throughput as an SVG chart')
  .action(async (parts: string[], options: Options) => {
    const [cpu] = cpus();
    console.log(
      `${cpus().length} × ${cpu?.model ?? 'CPU'}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
    );
    for (const part of parts) {
      const stolen = await stolenShareOf(() => PARTS[part]?.(options));
      console.log(`\nThe host withheld ${Math.round(stolen * 100)}% of the CPU time during this part.`);
    }
  })
  .parseAsync();
