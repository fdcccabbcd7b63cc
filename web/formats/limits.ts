import { MotifClusteringError } from '../error.js';
import { MAX_VERTICES } from '../graph/vertex-table.js';

/** A file at any of them fits in a heap of 4 GB, and one past any is refused within 512 MB. */
const LIMITS = {
  bytes: 128 * 2 ** 20,
  vertices: MAX_VERTICES,
  edges: 4_000_000,
  /** Of a matrix or a workbook's sheet, empty ones included. */
  cells: 2 ** 26,
  /** In an archive, or given together. */
  files: 10_000,
  lines: 4_000_000,
  'characters on a line': 4_000_000,
  'levels of nesting': 100,
  /** XML elements, GML lists, and JSON arrays and objects. */
  elements: 5_000_000,
  /** Defaults are copied to every vertex, so a small file can have very many. */
  'attribute values': 20_000_000,
};

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  const message = `The file has more than ${LIMITS[what]} ${what}, which is the limit. Use a part of it.`;
  throw new MotifClusteringError('TOO_LARGE', message);
}

/** What opens an element, and what hides such marks. */
const XML_ELEMENTS = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(?=[^/!?])/gs;
const OPENINGS: Record<string, RegExp> = {
  graphml: XML_ELEMENTS,
  gexf: XML_ELEMENTS,
  xgmml: XML_ELEMENTS,
  gml: /"[^"]*"|\[/g,
};

/** Counts them in the text, because the tree of a file past the limit would not fit in a small heap. */
export function checkElements(text: string, format: string): void {
  const pattern = OPENINGS[format];
  if (!pattern || text.length < 2 * LIMITS.elements) return;
  let count = 0;
  for (const [mark] of text.matchAll(pattern)) if (mark.length === 1) checkLimit('elements', ++count);
}
