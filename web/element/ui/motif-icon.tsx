import type { VNode } from 'preact';
import type { CatalogueMotif } from '../../model/types.js';

type Corner = readonly [x: number, y: number];

const TRIANGLE: Corner[] = [
  [4, 25],
  [16, 5],
  [28, 25],
];
const SQUARE: Corner[] = [
  [6, 25],
  [6, 5],
  [26, 5],
  [26, 25],
];
const CORNERS: Record<string, Corner[]> = {
  '4-star': [[16, 18], ...TRIANGLE],
  paw: [
    [3, 25],
    [3, 5],
    [17, 15],
    [30, 15],
  ],
  'bi-fan': [
    [6, 5],
    [26, 5],
    [6, 25],
    [26, 25],
  ],
};

function arrowhead([fromX, fromY]: Corner, [x, y]: Corner): string {
  const turn = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return `translate(${x} ${y}) rotate(${turn})`;
}

export function MotifIcon({ motif }: { motif: CatalogueMotif }): VNode {
  const corners = CORNERS[motif.name] ?? (motif.size === 3 ? TRIANGLE : SQUARE);
  const arcs = motif.edges.map(([from, to]) => [corners[from], corners[to]] as [Corner, Corner]);
  return (
    <svg viewBox="0 0 33 30" fill="currentColor" aria-hidden="true">
      <path
        d={arcs.map(([from, to]) => `M${from}L${to}`).join('')}
        stroke="currentColor"
        stroke-width="1.3"
      />
      {motif.directed &&
        arcs.map(([from, to]) => (
          <path key={`${from}${to}`} d="M-3 0l-6.5-3v6z" transform={arrowhead(from, to)} />
        ))}
      {corners.map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r={motif.directed ? 2.4 : 2.8} />
      ))}
    </svg>
  );
}
