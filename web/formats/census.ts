// Counts what a nested format holds before its tree is built, which past a limit would not fit in a small heap.
import { checkLimit, type Limited } from './limits.js';

/** No shorter text has enough of anything. */
const LEAST_LENGTH = 4_000_000;

/** The named groups are counted. The other alternatives pass over comments and strings. */
const XML =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(?<elements><(?![/!?]))(?:(?<vertices>node)\s|(?<edges>edge)\s)?/gs;
const MARKS: Record<string, RegExp> = {
  graphml: XML,
  gexf: XML,
  xgmml: XML,
  gml: /"[^"]*"|#.*|(?:\b(?:(?<vertices>node)|(?<edges>edge))\s{0,99})?(?<elements>\[)/g,
  dot: /"[^"]*"|\/\/.*|(?<edges>-[->])(?=\s{0,99}[\w"{])/g,
};

function countMarks(text: string, marks: RegExp): void {
  const counts = { elements: 0, vertices: 0, edges: 0 };
  for (const { groups = {} } of text.matchAll(marks)) {
    if (groups.elements) checkLimit('elements', ++counts.elements);
    if (groups.vertices) checkLimit('vertices', ++counts.vertices);
    if (groups.edges) checkLimit('edges', ++counts.edges);
  }
}

/** No list is longer than one of edges may be, and that of the vertices has its own limit. */
function countJsonItems(text: string): void {
  const open: { what: Limited; count: number }[] = [];
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (isInString) {
      if (mark === '\\') at++;
      isInString = mark !== '"';
    } else if (mark === '"') {
      isInString = true;
    } else if (mark === '[' || mark === '{') {
      const isOfVertices =
        open.length < 4 && /"(?:nodes|vertices)"\s*:\s*$/i.test(text.slice(Math.max(at - 16, 0), at));
      checkLimit('levels of nesting', open.push({ what: isOfVertices ? 'vertices' : 'edges', count: 1 }));
    } else if (mark === ']' || mark === '}') {
      open.pop();
    } else if (mark === ',') {
      const list = open.at(-1);
      if (list) checkLimit(list.what, ++list.count);
    }
  }
}

export function checkCounts(text: string, format: string): void {
  if (text.length < LEAST_LENGTH) return;
  const marks = MARKS[format];
  if (marks) countMarks(text, marks);
  else if (format === 'json') countJsonItems(text);
}
