// `cluster` as the partition suites measure it: through the public API, in a process of its own.
import { cluster } from 'motif-clustering';
import { corpus, karate } from '../web/support/graphs.js';
import { isolated, timed } from './harness.js';

/** The median of `runs` calls, after the worker has started. With `untilGap`, the time to reach that gap. */
export async function solveNamed(name, options, { runs = 1, untilGap } = {}) {
  const graph = corpus(name);
  await cluster(karate());
  const reached = new AbortController();
  const onProgress = ({ cost, lowerBound }) => {
    if (lowerBound !== null && 1 - lowerBound / cost <= untilGap)
      reached.abort({ cost, lowerBound, gap: 1 - lowerBound / cost });
  };
  const watched = untilGap ? { ...options, onProgress, signal: reached.signal } : options;
  const solve = () =>
    cluster(graph, watched).catch((reason) => (reached.signal.aborted ? reason : Promise.reject(reason)));
  const { ms, result } = await timed(solve, runs);
  const { cost, lowerBound, gap, optimal, modularity } = result;
  return { ms, cost, lowerBound, gap, optimal, modularity };
}

export const measure = (...args) => isolated(import.meta.url, 'solveNamed', args);

export function verdict({ optimal, gap }) {
  return optimal ? 'proved' : gap === null ? 'no bound' : `${(100 * gap).toPrecision(2)} %`;
}
