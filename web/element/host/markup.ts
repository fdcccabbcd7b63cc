// The text inside the tag. Markdown, JSX and formatters rewrite it on its way to the page, so we take what is
// certain to be the author's graph, and refuse the rest.
import type { MotifClusteringError } from '../../error.js';
import { invalidFile } from '../../formats/problems.js';
import type { Reading } from '../../formats/types.js';

export interface Markup {
  text: string;
  /** Whether it stood in paragraphs or lists, where lines get joined and punctuation changed. */
  isProse?: boolean;
  /** Whether elements, such as <br>, end its lines. */
  hasBreaks?: boolean;
  /** Whether the tag's paragraph ended before a closing tag could be seen. */
  mayBeCut?: boolean;
  header?: boolean | undefined;
}

const KNOWN = 'p, div, ul, li, br, pre, code, script, span, table, thead, tbody, tr, th, td, colgroup, col';
/** Line breaks mean nothing in these, and one that is cut short does not parse. */
const BRACKETED = ['json', 'dot', 'gml', 'graphml', 'gexf', 'xgmml'];

const REMEDY =
  "Put the edges in the attribute 'graph', one on each line and with no blank line, or as JSON, " +
  `such as graph='[["Ann", "Bo"], ["Bo", "Cy"]]'. Or name a file in 'src'.`;
const CUT = 'Markdown has parted the graph from its closing tag';
const JOINED = "The graph's lines seem to have been joined, as pandoc, JSX and formatters of HTML do";

const refusal = (cause: string): MotifClusteringError => invalidFile(`${cause}. ${REMEDY}`);

/** Markdown leaves no paragraph empty or ending in a blank, but a closing tag that the browser ignored does. */
const heldClosingTag = (node: Element): boolean =>
  node.matches('p') && node.children.length === 0 && /(^|\s)$/.test(node.textContent);

/** Without the indentation of the page, which some formats would take for an empty first column. */
function outdented(text: string): string {
  const lines = text.split('\n');
  const indent = lines.find((line) => line.trim())?.match(/^\s*/)?.[0] ?? '';
  const rest = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n');
  return rest.trim() && rest.replace(/^\s*\n|\n\s*$/g, '');
}

/** As a browser would show it: beside a <br>, and in a list or a table, a line break is only a blank. */
function textOf(node: Node, keepsLines: boolean): string {
  if (node instanceof Text) return keepsLines ? node.data : node.data.replace(/\s+/g, ' ');
  if (!(node instanceof Element)) return '';
  if (node.matches('br')) return '\n';
  if (node.matches('tr')) return `\n${Array.from(node.children, (cell) => textOf(cell, false)).join('\t')}\n`;
  const keeps = node.matches('pre, script') || (keepsLines && !node.matches('li, :has(> br)'));
  const text = Array.from(node.childNodes, (child) => textOf(child, keeps)).join('');
  return node.matches('p, div, li, pre') ? `\n${text}\n` : text;
}

/** Undoes smart quotes, and a smart dash between blanks. Any other dash may have been one hyphen more. */
function typed(text: string): string {
  const plain = text.replace(/[“”]/g, '"').replace(/(?<=\s)–(?=\s)/g, '--');
  if (/[–—]/.test(plain)) throw refusal("Markdown seems to have turned the graph's hyphens into dashes");
  return plain.replace(/[‘’]/g, "'").replace(/^ +| +$/gm, '');
}

function checkElements(widget: Element): void {
  const stranger = widget.querySelector(`:not(${KNOWN}, pre *), li li`);
  if (stranger) {
    const cause = `The graph's text holds an element <${stranger.localName}>`;
    throw refusal(`${cause}, made by Markdown or by a < that should be written &lt;`);
  }
  // An element that was never closed has taken in the rest of its parent.
  const blocks = [...widget.children];
  const isUnclosed = !widget.nextSibling && widget.lastChild instanceof Text;
  const mayBeLast = (block: Element): boolean => heldClosingTag(block) || (isUnclosed && block.matches('p'));
  const holdsParagraphs = (block: Element): boolean =>
    block.matches('script') && /<\/?p>/.test(block.textContent);
  if (blocks.slice(0, -1).some(mayBeLast) || blocks.some(holdsParagraphs)) throw refusal(CUT);
}

/** The text inside the element, as its author wrote it. Throws where that cannot be told. */
export function markupOf(widget: Element): Markup {
  const own = widget.textContent;
  const paragraph = widget.parentElement?.matches('p, li') ? widget.parentElement : undefined;
  const next = widget.nextSibling ? null : paragraph?.nextElementSibling;
  if (!own.trim()) {
    if (next?.matches('p, pre, ul, div, table') && [...following(next)].some(heldClosingTag))
      throw refusal(CUT);
    return { text: '' };
  }
  const mayBeCut = Boolean(next) && /\S$/.test(own);
  if (widget.children.length === 0) {
    // Markdown indents no line of a paragraph.
    const isProse = paragraph !== undefined && !/\n[ \t]/.test(own);
    return { text: isProse ? typed(outdented(own)) : outdented(own), isProse, mayBeCut };
  }
  checkElements(widget);
  const hasBreaks = widget.querySelector('br, li, tr') !== null;
  const isProse = hasBreaks || paragraph !== undefined || widget.querySelector('p:not(:empty)') !== null;
  const text = outdented(textOf(widget, true));
  const header = widget.querySelector('th') ? true : undefined;
  return { text: isProse ? typed(text) : text, isProse, hasBreaks, mayBeCut, header };
}

/** The first line of an attribute starts at its quote, and the others wherever the page indents them. */
export const attributeMarkup = (text: string): Markup => ({
  text: outdented(text.replace(/^(\S.*\n)([ \t]*)/, '$2$1$2')),
});

/** The siblings from this one up to the next that holds a widget. */
function* following(first: Element): Generator<Element> {
  for (let node: Element | null = first; node; node = node.nextElementSibling) {
    if (node.matches('motif-clustering, :has(motif-clustering)')) return;
    yield node;
  }
}

function cellsOf(line: string): string[] {
  const unquoted = line.trim().replace(/"[^"]*"/g, (name) => name.replace(/\W/g, '_'));
  const cells = unquoted.split(/[\t,;|]|\s--?\s|<?-+>/);
  return cells.length > 1 ? cells : unquoted.split(/\s+/);
}

function seemsJoined({ text, isProse, hasBreaks }: Markup, reading: Partial<Reading>): boolean {
  const lines = text.split('\n').filter((line) => line.trim());
  const widths = lines.map((line) => cellsOf(line).length);
  const [first = 0] = widths;
  const isWeighted = Boolean(reading.weight);
  if (hasBreaks) return widths.some((width) => width > (isWeighted || reading.header ? 3 : 2));
  if (lines.length === 1)
    return first > (isWeighted && !isProse && !/[^ ,;] +[^ ,;].*[,;]/.test(text) ? 3 : 2);
  if (isProse) return widths.some((width) => width !== (isWeighted ? 3 : 2));
  // A formatter fills long lines with edges, and so with repeated names. No list of neighbours has those.
  const isList = reading.layout === 'neighbours' || (reading.layout === 'edges' && !reading.header);
  const repeats = (words: string[]): boolean => words.length > 7 && new Set(words).size < words.length;
  return isList && lines.some((line) => repeats(line.trim().split(/\s+/)));
}

/** Throws unless the text's lines are its author's. `reading` is empty if the text could not be read. */
export function checkLines(markup: Markup, reading: Partial<Reading>): void {
  const isBracketed = reading.format ? BRACKETED.includes(reading.format) : /[[{]/.test(markup.text);
  if (isBracketed && (reading.format || !markup.mayBeCut)) return;
  if (markup.mayBeCut) throw refusal(CUT);
  if (seemsJoined(markup, reading)) throw refusal(JOINED);
}
