import type { ReactNode } from 'react';
import type { UsageChart } from '../../src/api/api-types.js';
import { formatNumber, formatUtcDay } from '../language/format.js';
import { PartyName } from '../ui/party.js';
import { t } from './texts.js';

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** Stacked bars, one for each day. The legend gives the same figures as text. */
export function Chart({ days, series }: UsageChart): ReactNode {
  if (series.length === 0) return null;
  const totals = days.map((_day, index) => sum(series.map(({ counts }) => counts[index] ?? 0)));
  const peak = Math.max(...totals);
  return (
    <figure className="card stack">
      <figcaption className="row spread">
        <h2>{t.chart}</h2>
        <span className="hint">{t.uses(sum(totals))}</span>
      </figcaption>
      <div className="chart" aria-hidden>
        <div className="scale hint">
          <span>{formatNumber(peak)}</span>
          <span>0</span>
        </div>
        <div className="bars">
          {days.map((day, index) => (
            <div key={day} title={`${formatUtcDay(day)} · ${t.uses(totals[index] ?? 0)}`}>
              {series.map(({ counts }, rank) => (
                <span key={rank} data-series={rank} style={{ height: `${((counts[index] ?? 0) / peak) * 100}%` }} />
              ))}
            </div>
          ))}
        </div>
        <div className="days row spread hint">
          {[0, days.length >> 1, days.length - 1].map((index) => (
            <span key={index}>{formatUtcDay(days[index] ?? '')}</span>
          ))}
        </div>
      </div>
      <ul className="legend">
        {series.map(({ actor, counts }, rank) => (
          <li key={rank}>
            <span data-series={rank} />
            <span>{actor ? <PartyName party={actor} /> : t.everyoneElse}</span>
            <strong>{t.uses(sum(counts))}</strong>
          </li>
        ))}
      </ul>
    </figure>
  );
}
