// What a certificate adds to the time of a proof, how long it takes to check, and how large it is.
import { gzipSync } from 'node:zlib';
import { cluster } from 'motif-clustering';
import { verify } from 'motif-clustering/verify';
import { corpus, corpusNames } from '../../web/support/graphs.js';
import { duration, geometricMean, median, printTable, timed } from '../harness.js';

const RUNS = 3;
const CLASSICS = ['karate', 'dolphins', 'lesmis', 'polbooks', 'football'].map((name) => `graphs/${name}`);

const size = (bytes) =>
  bytes < 1e6 ? `${Number((bytes / 1e3).toPrecision(2))} kB` : `${Number((bytes / 1e6).toPrecision(2))} MB`;

async function measure(name, weights) {
  const graph = corpus(name);
  const options = { ...weights, method: 'exact' };
  const plain = await timed(() => cluster(graph, options), RUNS);
  const certified = await timed(() => cluster(graph, { ...options, certificate: true }), RUNS);
  const text = JSON.stringify(certified.result.certificate);
  const certificate = JSON.parse(text);
  const checked = await timed(() => verify(graph, certificate), RUNS);
  return {
    proved: checked.result.optimal && Math.abs(checked.result.cost / plain.result.cost - 1) < 1e-6,
    ms: plain.ms,
    solving: certified.ms / plain.ms,
    checking: checked.ms / plain.ms,
    bytes: text.length,
    packed: gzipSync(text).length,
  };
}

function summary(label, runs) {
  const all = (field) => runs.map((run) => run[field]);
  const ratio = (field) => `${geometricMean(all(field)).toFixed(2)} (${Math.max(...all(field)).toFixed(1)})`;
  const sizes = (field) => `${size(median(all(field)))} (${size(Math.max(...all(field)))})`;
  return [
    label,
    `${runs.filter((run) => run.proved).length} of ${runs.length}`,
    duration({ ms: median(all('ms')) }),
    ratio('solving'),
    ratio('checking'),
    sizes('bytes'),
    sizes('packed'),
  ];
}

export default async function certificates() {
  const sets = [
    ['editing', corpusNames('editing'), { weights: 'classic' }],
    ['partitioning', corpusNames('partitioning'), { weights: 'signed' }],
    ['exact167, 183 and 199', [167, 183, 199].map((number) => `hard/exact${number}`), { weights: 'classic' }],
    ["five classics, `'paper'`", CLASSICS, { weights: 'paper' }],
    ['five classics, modularity', CLASSICS, { resolution: 1, motifs: {} }],
  ];
  await measure('graphs/football', { weights: 'paper' });
  const rows = [];
  const everything = [];
  for (const [label, names, weights] of sets) {
    const runs = [];
    for (const name of names) runs.push(await measure(name, weights));
    rows.push(summary(label, runs));
    everything.push(...runs);
  }
  printTable(
    ['set', 'verified optimal', "'exact'", 'with a certificate', '`verify`', 'JSON', 'gzipped'],
    [...rows, summary('all', everything)],
  );
}
