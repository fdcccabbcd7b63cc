import { MotifClusteringError } from '../error.js';
import type { GraphFormat } from '../formats/index.js';
import type { GraphInput } from '../types.js';
import { stringified } from './attributes.js';
import { attributeMarkup, checkLines, type Markup, markupOf } from './host/markup.js';
import { readInBackground } from './reading/background.js';
import { type SampleName, sampleGraph } from './samples.js';

/** What `String` makes of an object, or of a list of edges. */
const STRINGIFIED = /^\[object |^([^,[{\n]+,(?! )){3,}[^,\n]*$/;

const formatOf = (widget: Element) => (widget.getAttribute('format') ?? undefined) as GraphFormat | undefined;

async function fetchFile(url: string, signal: AbortSignal): Promise<File> {
  let cause: string;
  try {
    const response = await fetch(url, { signal });
    const name = new URL(url, document.baseURI).pathname.split('/').at(-1) ?? '';
    if (response.ok) return new File([await response.blob()], name);
    cause = `the server answered ${response.status}`;
  } catch {
    cause = 'the request failed or was forbidden';
  }
  const remedy = "Check the address, or put the graph's text inside the element.";
  throw new MotifClusteringError('INVALID_FILE', `Could not load ${url}: ${cause}. ${remedy}`);
}

/** The graph in a text, which a tool may have rewritten on its way to the page. */
export async function graphInText(widget: Element, markup: Markup, signal: AbortSignal): Promise<GraphInput> {
  const format = formatOf(widget);
  const { graph } = await readInBackground(markup.text, { format, header: markup.header, signal }).catch(
    (error) => {
      checkLines(markup, {});
      throw error;
    },
  );
  // Told that they are lists of neighbours, we expect long lines.
  if (graph.reading && (format !== 'adjlist' || markup.isProse)) checkLines(markup, graph.reading);
  return graph;
}

/** The graph that the element's markup gives: by `sample`, `src`, `graph` or its text, in that order. */
export async function graphInMarkup(widget: Element, signal: AbortSignal): Promise<GraphInput | undefined> {
  const [sample, src, text] = ['sample', 'src', 'graph'].map((name) => widget.getAttribute(name));
  if (typeof sample === 'string') return sampleGraph(sample as SampleName);
  if (src)
    return (await readInBackground(await fetchFile(src, signal), { format: formatOf(widget), signal })).graph;
  if (text && STRINGIFIED.test(text)) throw stringified('graph');
  if (text) return graphInText(widget, attributeMarkup(text), signal);
  if (document.readyState === 'loading') {
    // The element's text may have arrived only in part.
    await new Promise((resume) => document.addEventListener('DOMContentLoaded', resume, { once: true }));
  }
  const markup = markupOf(widget);
  return markup.text ? graphInText(widget, markup, signal) : undefined;
}
