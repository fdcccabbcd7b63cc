// npm `highs` on groups of four as a MIP, in the two usual formulations. Building the program is not timed.
import { termsOf } from '../../web/support/equation.js';
import { subsets } from '../../web/support/induced.js';
import { started, timed } from '../harness.js';

const signed = (coefficient, variable) =>
  `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${variable}`;
const pair = (u, v) => `y${Math.min(u, v)}_${Math.max(u, v)}`;

/** Each gives what every 0-1 variable saves, and the rows. */
const FORMULATIONS = {
  pairs: (nodes, savingOf) => ({
    savings: [...subsets(nodes, 2)].map(([u, v]) => [pair(u, v), savingOf([u, v])]),
    rows: [
      ...nodes.map((u) => `${nodes.flatMap((v) => (u === v ? [] : pair(u, v))).join(' + ')} = 3`),
      ...[...subsets(nodes, 2)].flatMap(([u, v]) =>
        nodes
          .filter((w) => w !== u && w !== v)
          .map((w) => `${pair(u, w)} + ${pair(w, v)} - ${pair(u, v)} <= 1`),
      ),
    ],
  }),
  groups(nodes, savingOf) {
    const groups = [...subsets(nodes, 4)].map((group) => [`g${group.join('_')}`, group]);
    return {
      savings: groups.map(([name, group]) => [name, savingOf(group)]),
      rows: nodes.map(
        (u) => `${groups.flatMap(([name, group]) => (group.includes(u) ? name : [])).join(' + ')} = 1`,
      ),
    };
  },
};

/** For settings without motifs. */
export async function solveAsMip(formulation, graph, settings) {
  const highs = await (await import('highs')).default();
  const coefficients = new Map(
    termsOf(graph, settings).map(({ nodes, coefficient }) => [pair(...nodes), coefficient]),
  );
  const savingOf = (group) =>
    [...subsets(group, 2)].reduce((sum, [u, v]) => sum + coefficients.get(pair(u, v)), 0);
  const { savings, rows } = FORMULATIONS[formulation](graph.nodes, savingOf);
  const text = [
    'Maximize',
    ...savings.map(([name, saving]) => signed(saving, name)),
    'Subject To',
    ...rows,
    'Binary',
    ...savings.map(([name]) => name),
    'End',
  ].join('\n');
  await started();
  const { ms, result } = await timed(() => highs.solve(text, { mip_rel_gap: 1e-6 }));
  const allSplit = [...coefficients.values()].reduce((sum, coefficient) => sum + Math.max(0, coefficient), 0);
  return { ms, cost: allSplit - result.ObjectiveValue };
}
