import { MotifClusteringError } from '../error.js';
import type { GraphFormat } from '../formats/index.js';
import type { GraphInput } from '../types.js';
import { readInBackground } from './reading/background.js';
import { type SampleName, sampleGraph } from './samples.js';

async function download(url: string, signal: AbortSignal): Promise<File> {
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

/** Without the indentation of the page, which some formats would take for an empty first column. */
function ownText(element: Element): string {
  const lines = (element.textContent ?? '').split('\n');
  const indent = lines.find((line) => line.trim())?.match(/^\s*/)?.[0] ?? '';
  const text = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n');
  return text.trim() && text.replace(/^\s*\n|\n\s*$/g, '');
}

/** The graph that the element's markup gives: by `sample`, by `src` or as its text, in that order. */
export async function graphInMarkup(element: Element, signal: AbortSignal): Promise<GraphInput | undefined> {
  const [sample, src] = [element.getAttribute('sample'), element.getAttribute('src')];
  if (sample !== null) return sampleGraph(sample as SampleName);
  if (document.readyState === 'loading') {
    // The element's text may have arrived only in part.
    await new Promise((resume) => document.addEventListener('DOMContentLoaded', resume, { once: true }));
  }
  const content = src ? await download(src, signal) : ownText(element);
  const format = (element.getAttribute('format') ?? undefined) as GraphFormat | undefined;
  return content ? (await readInBackground(content, { format, signal })).graph : undefined;
}
