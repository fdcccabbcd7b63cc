// A share link keeps everything in its fragment, which browsers send to no server:
//   #v=1&sample=<name>&mode=<mode>&options=<JSON>&shown=<JSON>
// For a graph of the user's own, `graph=<gzipped JSON in base64url>` takes the place of `sample`.
import { type Graph, readGraph } from 'motif-clustering';
import type { Mode, SampleName } from 'motif-clustering/element';
import type { Settings } from './samples.js';
import { type Source, sampleSource } from './stage.js';

const VERSION = '1';
/** Mail and chat programs cut longer links short. */
const MAX_PACKED_BYTES = 48_000;
const MAX_POSITIONS = 300;

export function graphAsJson({ nodes, edges, directed }: Graph): string {
  const rows = edges.map(({ source, target, weight }) => [
    source,
    target,
    ...(weight === undefined ? [] : [weight]),
  ]);
  return JSON.stringify({ directed, nodes, edges: rows });
}

async function pack(graph: Graph): Promise<string> {
  const stream = new Blob([graphAsJson(graph)]).stream().pipeThrough(new CompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  if (bytes.length > MAX_PACKED_BYTES) {
    throw new Error('This graph is too large for a link. Export it as JSON, and send the file.');
  }
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): Promise<Graph> {
  const text = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  return readGraph(bytes, { format: 'json' });
}

export async function writeLink(
  { sample, graph }: Source,
  { mode, options, shown = {} }: Settings,
): Promise<string> {
  const fields = new URLSearchParams({ v: VERSION });
  fields.set(sample ? 'sample' : 'graph', sample ?? (await pack(graph)));
  fields.set('mode', mode);
  fields.set('options', JSON.stringify(options));
  const { positions = [], ...rest } = shown;
  const text = JSON.stringify(positions.length > MAX_POSITIONS ? rest : shown);
  if (text !== '{}') fields.set('shown', text);
  return new URL(`#${fields}`, location.href).href;
}

/** Undefined if the fragment is not a share link at all. */
export async function readLink(
  fragment: string,
): Promise<{ source: Source; settings: Settings } | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has('v')) return undefined;
  if (fields.get('v') !== VERSION) throw new Error('It was made by a newer version of this page.');
  const settings = {
    mode: (fields.get('mode') ?? 'partition') as Mode,
    options: JSON.parse(fields.get('options') ?? '{}'),
    shown: JSON.parse(fields.get('shown') ?? '{}'),
  };
  const packed = fields.get('graph');
  if (packed === null) return { source: sampleSource(fields.get('sample') as SampleName), settings };
  return { source: { name: 'Shared graph', graph: await unpack(packed) }, settings };
}
