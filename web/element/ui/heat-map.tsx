import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { NodeId, RoundingStep, RoundingTrace } from '../../index.js';
import type { Subject } from '../subject.js';

const SHADES = 12;
const MAX_NAMED_ROWS = 40;

export const takenBy = ({ pivot, ball, accepted }: RoundingStep): NodeId[] =>
  accepted ? [pivot, ...ball] : [pivot];

interface HeatMapProps {
  subject: Subject;
  trace: RoundingTrace;
  /** Whose row is marked, with its ball. */
  step: RoundingStep | undefined;
}

/** The LP's distances, with the vertices in the order that the rounding takes them. */
export function HeatMap({ subject, trace, step }: HeatMapProps): VNode {
  const order = useMemo(() => trace.steps.flatMap(takenBy), [trace]);
  // One path for each shade, where a rectangle for each pair would be thousands of elements.
  const shades = useMemo(() => {
    const paths = Array.from({ length: SHADES + 1 }, () => '');
    const indexes = order.map((id) => trace.nodes.indexOf(id));
    indexes.forEach((from, row) => {
      indexes.forEach((to, column) => {
        const closeness = 1 - (trace.distances[from]?.[to] ?? 1);
        paths[Math.round(SHADES * closeness)] += `M${column + 0.04},${row + 0.04}h.92v.92h-.92z`;
      });
    });
    return paths;
  }, [trace, order]);

  const size = order.length;
  const names = size <= MAX_NAMED_ROWS ? order.map((id) => subject.nameOf(id).slice(0, 12)) : [];
  const fontSize = Math.min(0.8, size / 30);
  const gutter = 0.4 + 0.62 * fontSize * Math.max(0, ...names.map((name) => name.length));
  const row = step ? order.indexOf(step.pivot) : 0;
  return (
    <figure class="heat-map">
      <svg
        viewBox={`${-gutter} -0.3 ${size + gutter + 0.3} ${size + 0.6}`}
        role="img"
        aria-label="Heat map of the LP's distances"
      >
        {shades.map((path, shade) => (
          <path key={shade} class="cells" d={path} opacity={0.06 + (0.94 * shade) / SHADES} />
        ))}
        {names.map((name, index) => (
          <text key={order[index]} x={-0.3} y={index + 0.5 + 0.36 * fontSize} font-size={fontSize}>
            {name}
          </text>
        ))}
        {step && <rect class="row" y={row} width={size} height={1} />}
        {step?.ball.map((id) => (
          <circle key={id} cx={order.indexOf(id) + 0.5} cy={row + 0.5} r={0.2} />
        ))}
      </svg>
      <figcaption class="hint">
        0, together <i /> 1, apart
      </figcaption>
    </figure>
  );
}
