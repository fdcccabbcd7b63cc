// The phrases of a UCINET DL file that come before `data:`.
import { describe } from '../../error.js';
import { checkLimit } from '../limits.js';
import { linesOf, type Row } from '../lines.js';
import { parseCount } from '../numbers.js';
import { invalidFile } from '../problems.js';

export type DlLayout = 'fullmatrix' | 'upperhalf' | 'lowerhalf' | 'edgelist' | 'nodelist' | 'nodelist1b';

/** The rows or the columns. */
export interface DlAxis {
  count: number;
  labels: string[];
  /** Whether the data has the labels among it. */
  isEmbedded: boolean;
}

export interface DlFile {
  layout: DlLayout;
  isTwoMode: boolean;
  hasDiagonal: boolean;
  matrixCount: number;
  rows: DlAxis;
  columns: DlAxis;
  data: Row[];
}

const LAYOUTS: [RegExp, DlLayout][] = [
  [/^(?:fm|full\w*)$/, 'fullmatrix'],
  [/^(?:uh|upper\w*)$/, 'upperhalf'],
  [/^(?:lh|lower\w*)$/, 'lowerhalf'],
  [/^(?:el|edgelist)[12]?$/, 'edgelist'],
  [/^(?:nl|nodelist)[12]?$/, 'nodelist'],
  [/^(?:nl|nodelist)1b$/, 'nodelist1b'],
];

const LABELS = /\b(?:(row|col(?:umn)?|matrix|level)\s+)?labels?(?:\s+(embedded)\b(?:\s*:)?|\s*:)/gi;
const SETTING = /\b(n[rcm]?|format|diagonal)(?:\s*=\s*|\s+)(\w+)/gi;

/** Blanks, commas and equal signs separate; double quotes hold a label together. */
function itemsOf(text: string): string[] {
  return Array.from(text.matchAll(/"([^"\n]*)"|[^\s,=]+/g), ([word, quoted]) => quoted ?? word);
}

export function parseDl(text: string): DlFile {
  const marker = /\bdata\s*:|^data$/im.exec(text);
  if (!marker) throw invalidFile('The file has no `data:` line.');
  const header = text.slice(0, marker.index);
  const rows: DlAxis = { count: 0, labels: [], isEmbedded: false };
  const columns = { ...rows };

  const phrases = [...header.matchAll(LABELS)];
  let settingsText = header.slice(0, phrases[0]?.index);
  for (const [index, { 0: phrase, 1: owner = '', 2: embedded, index: start }] of phrases.entries()) {
    const body = header.slice(start + phrase.length, phrases[index + 1]?.index);
    // A list of labels runs up to the next phrase, which may be a setting.
    const end = embedded
      ? 0
      : body.search(/\b(?:n[rcm]?|format|diagonal)\s*=|\bdiagonal\s+(?:absent|present)|$/i);
    settingsText += ` ${body.slice(end)}`;
    const axes =
      owner === '' ? [rows, columns] : /^row/i.test(owner) ? [rows] : /^col/i.test(owner) ? [columns] : [];
    for (const axis of axes) {
      if (embedded) axis.isEmbedded = true;
      else axis.labels = itemsOf(body.slice(0, end));
    }
  }

  const settings = new Map(
    Array.from(settingsText.toLowerCase().matchAll(SETTING), ([, name, value]) => [name, value]),
  );
  const format = settings.get('format') ?? 'fullmatrix';
  const layout = LAYOUTS.find(([pattern]) => pattern.test(format))?.[1];
  if (!layout)
    throw invalidFile(`The DL format ${describe(format)} is not supported. Export it as edgelist1.`);
  rows.count = parseCount(settings.get('nr') ?? settings.get('n'), '`n =` and the number of vertices');
  columns.count = parseCount(settings.get('nc') ?? settings.get('n'), '`nc =` and the number of columns');
  checkLimit('vertices', Math.max(rows.count, columns.count));
  const hasOtherLabels =
    rows.labels.length > 0 && columns.labels.some((label, at) => label !== rows.labels[at]);

  const data: Row[] = [];
  const headerLines = header.split('\n').length - 1;
  for (const { line, text: content } of linesOf(text.slice(marker.index + marker[0].length))) {
    const cells = itemsOf(content);
    // A lone ! or | ends one matrix of several.
    if (cells.length > 0 && !/^\s*[!|]\s*$/.test(content)) data.push({ line: headerLines + line, cells });
  }
  return {
    layout,
    isTwoMode: format.endsWith('2') || rows.count !== columns.count || (settings.has('nr') && hasOtherLabels),
    hasDiagonal: !/^(?:absent|no)/.test(settings.get('diagonal') ?? ''),
    matrixCount: parseCount(settings.get('nm') ?? '1', 'the number of matrices'),
    rows,
    columns,
    data,
  };
}
