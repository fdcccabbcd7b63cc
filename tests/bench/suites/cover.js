import { cover } from 'motif-clustering';
import { coveredMotifs, coverNumbers, turan } from '../../web/cover/oracle.js';
import { corpus } from '../../web/support/graphs.js';
import { duration, isolated, printTable, timed } from '../harness.js';

const generated = { 'T(30, 10)': () => turan(30, 10), 'T(45, 15)': () => turan(45, 15) };

export async function coverOf(name, options) {
  const graph = generated[name]?.() ?? corpus(`graphs/${name}`);
  await cover([[0, 1]]);
  const { ms, result } = await timed(() => cover(graph, options));
  return { ms, size: result.cliques.length, lowerBound: result.lowerBound };
}

export default async function run() {
  const rows = [];
  for (const name of [...Object.keys(coverNumbers), 'email', 'facebook', ...Object.keys(generated)]) {
    for (const [column, motifs] of coveredMotifs.entries()) {
      const exact = await isolated(import.meta.url, 'coverOf', [name, { motifs }]);
      const greedy = await coverOf(name, { motifs, method: 'greedy' });
      const bound = exact.lowerBound === exact.size ? 'proved' : exact.lowerBound;
      const ofExact = [exact.size, bound, duration(exact), `${exact.peakMb} MB`];
      rows.push([
        name,
        motifs,
        coverNumbers[name]?.[column] ?? '',
        ...ofExact,
        greedy.size,
        duration(greedy),
      ]);
    }
  }
  const ofExact = ["'exact'", 'lower bound', 'time', 'peak memory of the process'];
  printTable(['graph', 'motifs', 'by HiGHS', ...ofExact, "'greedy'", 'time'], rows);
}
