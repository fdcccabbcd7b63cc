import type { VNode } from 'preact';
import { figure } from '../../view/words.js';
import type { Session } from '../session.js';
import type { Reading } from '../standing.js';
import type { Mode } from '../types.js';

const BOX = { left: 40, right: 262, top: 8, bottom: 72 };
const SERIES: Record<Mode, readonly [best: string, other: string]> = {
  partition: ['Cost', 'Lower bound'],
  overlap: ['Best score', 'Current score'],
  cover: ['Cliques', 'Lower bound'],
};

const duration = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${figure(ms / 1000, 2)} s`);

/** The run over time: the cost and its bound closing in, or the annealer's score. */
export function Plot({ session }: { session: Session }): VNode | null {
  const last = session.readings.at(-1);
  const readings = session.readings.filter(({ isTrial }) => isTrial === last?.isTrial);
  if (!last || readings.length < 2) return null;

  const values = readings.flatMap(({ best, other }) => (other === null ? [best] : [best, other]));
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const x = (ms: number): number => BOX.left + ((BOX.right - BOX.left) * ms) / last.elapsedMs;
  const y = (value: number): number =>
    BOX.bottom - (BOX.bottom - BOX.top) * (most > least ? (value - least) / (most - least) : 0.5);
  const line = (valueIn: (reading: Reading) => number | null): string =>
    readings
      .flatMap((reading) => {
        const value = valueIn(reading);
        return value === null ? [] : [[x(reading.elapsedMs).toFixed(1), y(value).toFixed(1)]];
      })
      .map(([across, down], index) => (index === 0 ? `M${across},${down}` : `H${across}V${down}`))
      .join('');

  const [best, other] = SERIES[session.isRunning ? session.mode : (session.standing?.mode ?? session.mode)];
  const otherLine = line((reading) => reading.other);
  return (
    <figure class="plot field">
      <figcaption class="hint">
        <span class="key best">{best}</span>
        {otherLine && <span class="key other">{other}</span>}
      </figcaption>
      <svg viewBox="0 0 268 92" role="img" aria-label={`${best} over ${duration(last.elapsedMs)}`}>
        {[...new Set([least, most])].map((value) => (
          <g key={value}>
            <path class="grid" d={`M${BOX.left},${y(value)}H${BOX.right}`} />
            <text x={BOX.left - 6} y={y(value) + 3.5}>
              {figure(value, most < 1 ? 3 : 4)}
            </text>
          </g>
        ))}
        <path class="other" d={otherLine} />
        <path class="best" d={line((reading) => reading.best)} />
        <circle cx={BOX.right} cy={y(last.best)} r="3" />
        <text x={BOX.right} y="89">
          {duration(last.elapsedMs)}
        </text>
      </svg>
    </figure>
  );
}
