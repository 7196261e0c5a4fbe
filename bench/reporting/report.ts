import type { Measurement } from '../measuring/load.js';

export function figure(value: number): string {
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export const verdict = (isMet: boolean): string => (isMet ? 'met' : '**missed**');

export function describe({ rate, p99Ms, failures = {} }: Pick<Measurement, 'rate'> & Partial<Measurement>): string {
  const failed = Object.keys(failures).length > 0 ? `, not counted: ${JSON.stringify(failures)}` : '';
  return `${figure(rate)}/s${p99Ms === undefined ? '' : ` (p99 ${figure(p99Ms)} ms)`}${failed}`;
}

/** Results go to standard output as Markdown, and progress to standard error. */
export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export function progress(text: string): void {
  console.error(text);
}

export interface Bar {
  readonly work: string;
  readonly server: string;
  readonly rate: number;
}

/** Bars grouped by kind of work. Each group has its own scale. */
export function barChart(bars: readonly Bar[]): string {
  const parts: string[] = [];
  let y = 8;
  for (const work of new Set(bars.map((bar) => bar.work))) {
    const group = bars.filter((bar) => bar.work === work);
    const longest = Math.max(...group.map(({ rate }) => rate));
    parts.push(`<text x="16" y="${(y += 24)}" font-weight="600">${work}</text>`);
    for (const { server, rate } of group) {
      const width = Math.max(2, Math.round((rate / longest) * 400));
      parts.push(
        `<text x="200" y="${(y += 22)}" text-anchor="end">${server}</text>`,
        `<rect x="210" y="${y - 13}" width="${width}" height="16" rx="2" fill="${server === 'Podstead' ? '#1f7a5c' : '#a3aab0'}"/>`,
        `<text x="${218 + width}" y="${y}">${figure(rate)}/s</text>`,
      );
    }
    y += 8;
  }
  const frame = `viewBox="0 0 700 ${y + 12}" width="700" font-family="system-ui, sans-serif" font-size="13" fill="#1c2321"`;
  const title = '<title>Successful requests a second</title><rect width="100%" height="100%" fill="#fff"/>';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>\n${[title, ...parts].join('\n')}\n</svg>\n`;
}
