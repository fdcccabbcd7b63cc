// The paper's LP with every variable and every row, solved by HiGHS.
import loadHighs from 'highs';
import { subsets } from './induced.js';

const highs = await loadHighs();
const variable = (tuple) => `x_${tuple.toSorted((a, b) => a - b).join('_')}`;

/** The LP's least cost, for terms as `termsOf` gives them. With `integral`, that of the best partition. */
export function wholeLpValue(terms, nodes, { integral = false } = {}) {
  const coefficients = new Map();
  const rows = [];
  let constant = 0;
  for (const { nodes: tuple, coefficient } of terms) {
    const name = variable(tuple);
    if (!coefficients.has(name) && tuple.length > 2) {
      const pairs = [...subsets(tuple, 2)].map(variable);
      rows.push(
        ...pairs.map((pair) => `${pair} - ${name}`),
        `${tuple.length - 1} ${name} - ${pairs.join(' - ')}`,
      );
    }
    coefficients.set(name, (coefficients.get(name) ?? 0) + coefficient);
    constant += Math.max(0, -coefficient);
  }
  for (const triple of subsets(nodes, 3)) {
    const sides = [...subsets(triple, 2)].map(variable);
    rows.push(...sides.map((side) => [side, ...sides.filter((other) => other !== side)].join(' - ')));
  }
  const program = [
    'Minimize',
    ...[...coefficients].map(
      ([name, value]) => `${value < 0 ? '-' : '+'} ${Math.abs(value).toFixed(15)} ${name}`,
    ),
    'Subject To',
    ...rows.map((row, index) => `r${index}: ${row} <= 0`),
    'Bounds',
    ...[...coefficients.keys()].map((name) => `0 <= ${name} <= 1`),
    ...(integral ? ['Binary', ...coefficients.keys()] : []),
    'End',
  ];
  const solution = highs.solve(program.join('\n'), { mip_rel_gap: 0 });
  if (solution.Status !== 'Optimal') throw new Error(`HiGHS ended with status ${solution.Status}`);
  return constant + solution.ObjectiveValue;
}
