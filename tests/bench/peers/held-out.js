// The paper's way to choose M: fit on most of the edges, and see how well the rest are foreseen.
import { overlap } from 'motif-clustering';
import { range, seededRandom } from '../../web/support/graphs.js';

const HELD_OUT_SHARE = 0.2;

const logLikelihood = (hits, trials) =>
  [hits, trials - hits].reduce((sum, count) => sum + (count > 0 ? count * Math.log(count / trials) : 0), 0);

/** Of the held-out edges among the pairs that were seen as non-edges, at one density inside and one outside. */
function fit({ membership }, nodes, seen, heldOut) {
  const isCovered = ([u, v]) => membership.get(u).some((index) => membership.get(v).includes(index));
  const pairs = nodes.flatMap((u, index) => nodes.slice(0, index).map((v) => [u, v]));
  const inside = pairs.filter(isCovered).length - seen.filter(isCovered).length;
  const hits = heldOut.filter(isCovered).length;
  return (
    logLikelihood(hits, inside) + logLikelihood(heldOut.length - hits, pairs.length - seen.length - inside)
  );
}

/** The best M from 1 to `most`. */
export async function chooseByHeldOutEdges({ nodes, edges }, most) {
  const random = seededRandom(1);
  const [seen, heldOut] = [[], []];
  for (const edge of edges) (random() < HELD_OUT_SHARE ? heldOut : seen).push(edge);
  const fits = [];
  for (const index of range(most)) {
    const result = await overlap({ nodes, edges: seen }, { communities: index + 1, restarts: 2 });
    fits.push(fit(result, nodes, seen, heldOut));
  }
  return 1 + fits.indexOf(Math.max(...fits));
}
