// Every flag of the command line. Parsing, --help and the wording of errors all come from this list.
import { motifRelevances, numberOrText } from '../options/text.js';

export type Command = 'cluster' | 'assess' | 'evaluate' | 'overlap' | 'cover' | 'verify';

export interface Flag {
  name: string;
  /** The name of its value in --help. A flag without one is a switch, and has a `--no-` form. */
  value?: string;
  short?: string;
  help: string;
  /** The API's option that it sets, and how the text becomes the option's value. */
  option?: string;
  parse?: (text: string) => unknown;
}

function milliseconds(text: string): unknown {
  return Number(text) > 0 ? 1000 * Number(text) : text;
}

const number = (name: string, help: string): Flag => ({
  name,
  value: 'N',
  option: name,
  parse: numberOrText,
  help,
});

const solving = (method: string): Flag[] => [
  { name: 'method', value: 'NAME', option: 'method', help: method },
  number('seed', 'the same seed gives the same result (default 1)'),
  {
    name: 'time-limit',
    value: 'SECONDS',
    option: 'timeLimitMs',
    parse: milliseconds,
    help: 'then give the best so far',
  },
];
const restarts = number('restarts', 'effort of the search; 1 is the quickest');
const covered = (help: string): Flag => ({ name: 'motifs', value: 'NAME', option: 'motifs', help });

/** These set the fields of the option `constraints`. */
const constraining: Flag[] = [
  {
    name: 'together',
    value: 'LIST',
    help: 'vertices, as Ann,Bo, that must share a community; repeat for more',
  },
  { name: 'apart', value: 'LIST', help: 'likewise, of which no two may' },
  { name: 'min-size', value: 'N', help: 'the fewest vertices in a community' },
  { name: 'max-size', value: 'N', help: 'the most vertices in a community' },
  { name: 'count', value: 'N', help: 'the exact number of communities' },
];

const partitioning: Flag[] = [
  {
    name: 'weights',
    value: 'NAME',
    option: 'weights',
    help: 'degree (default), directed, bipartite, paper, classic or signed',
  },
  {
    name: 'resolution',
    value: 'X',
    option: 'resolution',
    parse: numberOrText,
    help: 'higher gives smaller communities; a number or auto',
  },
  number('communities', 'search the resolution for this many communities'),
  {
    name: 'motifs',
    value: 'LIST',
    option: 'motifs',
    parse: motifRelevances,
    help: 'such as triangle=1,feed-forward=2, or none',
  },
  {
    name: 'edge-relevance',
    value: 'X',
    option: 'edgeRelevance',
    parse: numberOrText,
    help: 'scales the terms of pairs; 0 clusters by motifs alone',
  },
  ...constraining,
  { name: 'start', value: 'ATTRIBUTE', help: 'improve on the partition in this attribute of the vertices' },
  restarts,
  ...solving('auto (default), exact, search, lp-rounding or pivot'),
];

export const SOLVER_FLAGS: Record<Command, Flag[]> = {
  cluster: [
    ...partitioning,
    { name: 'certificate', value: 'FILE', help: 'write the proof, for verify to check' },
  ],
  assess: [...partitioning, number('samples', 'how many graphs to rewire, and to resample')],
  evaluate: [
    { name: 'groups', value: 'ATTRIBUTE', help: "the vertices' attribute that holds your partition" },
    ...partitioning,
  ],
  overlap: [
    {
      name: 'weights',
      value: 'NAME',
      option: 'weights',
      help: 'paper (default), or degree, which shares vertices only on evidence',
    },
    {
      name: 'sharing-charge',
      value: 'X',
      option: 'sharingCharge',
      parse: numberOrText,
      help: 'with degree: higher shares fewer vertices; a number or auto',
    },
    number('communities', 'the most to use, or auto (default)'),
    covered('edges+triangles (default) or edges'),
    { name: 'allow-unassigned', option: 'allowUnassigned', help: 'let a vertex be in no community' },
    restarts,
    ...solving('auto (default) or paper'),
  ],
  cover: [
    covered('edges+triangles (default), edges or triangles'),
    ...solving('exact (default), greedy or random'),
  ],
  verify: [],
};

const column = (text: string): unknown => text !== 'none' && numberOrText(text);
const columns = (text: string): unknown[] => text.split(',').map(numberOrText);
const mark = (text: string): string => (/^(?:tab|\\t)$/.test(text) ? '\t' : text);

/** Its option is its name, less any `-column` or `-columns`. */
function reading(name: string, value: string, help: string, parse?: Flag['parse']): Flag {
  return { name, value, option: name.replace(/-columns?$/, ''), help, ...(parse && { parse }) };
}

export const READING_FLAGS: Flag[] = [
  reading('format', 'NAME', 'such as csv, matrix, adjlist or gml (default: detected)'),
  reading('sheet', 'NAME', 'the sheet, member or file with the edges, or its position from 1', numberOrText),
  { name: 'directed', option: 'directed', help: 'whether edges are arcs' },
  reading('encoding', 'NAME', 'of a file that is not Unicode'),
  reading('delimiter', 'TEXT', "between a table's cells", mark),
  number('skip', 'rows above the table'),
  { name: 'header', option: 'header', help: 'whether the first row names the columns' },
  reading('decimal', 'MARK', '. or ,'),
  reading('layout', 'NAME', 'edges, pairs, neighbours, matrix or two-mode'),
  reading('source-column', 'COLUMN', 'a name, or a position from 1; in a matrix also none', column),
  reading('target-column', 'COLUMN', 'likewise, or several with commas between', (text) =>
    text.includes(',') ? columns(text) : numberOrText(text),
  ),
  reading('weight-column', 'COLUMN', 'likewise, or an edge attribute, or none', column),
  reading('id-column', 'COLUMN', 'in a table of vertices, what the edges refer to', numberOrText),
  reading('ignore-columns', 'LIST', "of a matrix, those with neither entries nor rows' names", columns),
  reading(
    'separator',
    'TEXT',
    'between several names in one cell, or none',
    (text) => text !== 'none' && mark(text),
  ),
];

const FILE_FLAGS: Flag[] = [
  {
    name: 'output',
    short: 'o',
    value: 'FILE',
    help: 'write a .csv, .json, .graphml, .gexf or .gml; - for standard output',
  },
  { name: 'output-format', value: 'NAME', help: "if the file's name does not say it" },
];

const PRINTING_FLAGS: Flag[] = [
  { name: 'json', help: 'print the result as JSON in place of the summary' },
  { name: 'quiet', short: 'q', help: 'no summary, progress or warnings' },
  { name: 'help', short: 'h', help: 'show this, or after a command its options' },
  { name: 'version', short: 'v', help: 'show the version' },
];

/** Only a solver's result has a format other than JSON. */
export const outputFlagsOf = (command: Command): Flag[] =>
  ['assess', 'evaluate', 'verify'].includes(command) ? PRINTING_FLAGS : [...FILE_FLAGS, ...PRINTING_FLAGS];

export const flagsOf = (command: Command): Flag[] => [
  ...SOLVER_FLAGS[command],
  ...READING_FLAGS,
  ...outputFlagsOf(command),
];
