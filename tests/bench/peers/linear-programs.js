// General LP solvers on the `paper` weights (δ = 0.25, λ = 1). Building the LP is not timed.
import { corpus, range } from '../../web/support/graphs.js';
import { isolated, started, timed } from '../harness.js';

const PEER_LIMIT_MS = 60_000;

/** `costs` maps a variable to its coefficient; a row is [coefficient, variable] terms whose sum is at most 0. */
function paperProgram(graph, { whole }) {
  const vertices = range(graph.nodes.length);
  const index = new Map(graph.nodes.map((id, at) => [id, at]));
  const pair = (u, v) => (u < v ? `x${u}_${v}` : `x${v}_${u}`);
  const edges = new Set(graph.edges.map(([u, v]) => pair(index.get(u), index.get(v))));
  const pairCount = (vertices.length * (vertices.length - 1)) / 2;
  const repulsion = (0.5 * edges.size) / pairCount;
  const costs = new Map();
  const rows = [];
  for (const u of vertices) {
    for (const v of vertices.slice(u + 1)) {
      const far = pair(u, v);
      costs.set(far, edges.has(far) ? 1 : -repulsion);
      for (const w of vertices) {
        const legs = [pair(u, w), pair(w, v)];
        if (w === u || w === v || !(whole || legs.some((leg) => edges.has(leg)))) continue;
        rows.push([[1, far], ...legs.map((leg) => [-1, leg])]);
        const sides = [far, ...legs];
        if (w < v || !sides.every((side) => edges.has(side))) continue;
        const triangle = `t${u}_${v}_${w}`;
        costs.set(triangle, 1);
        for (const side of sides)
          rows.push([
            [1, side],
            [-1, triangle],
          ]);
        if (whole) rows.push([[2, triangle], ...sides.map((side) => [-1, side])]);
      }
    }
  }
  return { costs, rows, constant: repulsion * (pairCount - edges.size) };
}

export async function solveWithHighs(name) {
  const highs = await (await import('highs')).default();
  const { costs, rows, constant } = paperProgram(corpus(name), { whole: false });
  const term = (coefficient, variable) =>
    `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${variable}`;
  const text = [
    'Minimize',
    ...[...costs].map(([variable, cost]) => term(cost, variable)),
    'Subject To',
    ...rows.map((row) => `${row.map((entry) => term(...entry)).join(' ')} <= 0`),
    'Bounds',
    ...[...costs.keys()].map((variable) => `0 <= ${variable} <= 1`),
    'End',
  ].join('\n');
  await started();
  const { ms, result } = await timed(() => highs.solve(text));
  return { ms, value: result.ObjectiveValue + constant };
}

export async function solveWithGlpkJs(name) {
  const glpk = await (await import('glpk.js/node')).default();
  const { costs, rows, constant } = paperProgram(corpus(name), { whole: true });
  const program = {
    name,
    objective: {
      direction: glpk.GLP_MIN,
      name: 'cost',
      vars: [...costs].map(([name, coef]) => ({ name, coef })),
    },
    subjectTo: rows.map((row, at) => ({
      name: `r${at}`,
      vars: row.map(([coef, name]) => ({ name, coef })),
      bnds: { type: glpk.GLP_UP, lb: 0, ub: 0 },
    })),
    bounds: [...costs.keys()].map((name) => ({ name, type: glpk.GLP_DB, lb: 0, ub: 1 })),
  };
  await started();
  try {
    const { ms, result } = await timed(() => glpk.solve(program, { msglev: glpk.GLP_MSG_OFF }));
    return { ms, value: result.result.z + constant };
  } catch (error) {
    // On millions of rows its wasm may abort before the time is up.
    if (error instanceof WebAssembly.RuntimeError) return { aborted: true };
    throw error;
  }
}

const highsRuns = new Map();

/** npm `highs` on the LP with attractive rows only, such as `highsOn('graphs/polbooks')`. Measured once a run. */
export function highsOn(name) {
  if (!highsRuns.has(name)) {
    highsRuns.set(name, isolated(import.meta.url, 'solveWithHighs', [name], { limitMs: PEER_LIMIT_MS }));
  }
  return highsRuns.get(name);
}

/** npm `glpk.js` on the paper's whole LP. */
export const glpkJsOn = (name) =>
  isolated(import.meta.url, 'solveWithGlpkJs', [name], { limitMs: PEER_LIMIT_MS });
