// Every flag of the command line. Parsing, --help and the wording of errors all come from this list.
import { motifRelevances, numberOrText } from '../options/text.js';

export type Command = 'cluster' | 'overlap' | 'cover';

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

const solving = (method: string): Flag[] => [
  { name: 'method', value: 'NAME', option: 'method', help: method },
  {
    name: 'seed',
    value: 'N',
    option: 'seed',
    parse: numberOrText,
    help: 'the same seed gives the same result (default 1)',
  },
  {
    name: 'time-limit',
    value: 'SECONDS',
    option: 'timeLimitMs',
    parse: milliseconds,
    help: 'then give the best so far',
  },
];
const restarts: Flag = {
  name: 'restarts',
  value: 'N',
  option: 'restarts',
  parse: numberOrText,
  help: 'effort of the search; 1 is the quickest',
};
const covered: Flag = {
  name: 'motifs',
  value: 'NAME',
  option: 'motifs',
  help: 'edges+triangles (default) or edges',
};

export const SOLVER_FLAGS: Record<Command, Flag[]> = {
  cluster: [
    { name: 'weights', value: 'NAME', option: 'weights', help: 'degree (default), paper, classic or signed' },
    {
      name: 'resolution',
      value: 'X',
      option: 'resolution',
      parse: numberOrText,
      help: 'higher gives smaller communities; a number or auto',
    },
    {
      name: 'communities',
      value: 'N',
      option: 'communities',
      parse: numberOrText,
      help: 'search the resolution for this many communities',
    },
    {
      name: 'motifs',
      value: 'LIST',
      option: 'motifs',
      parse: motifRelevances,
      help: 'such as triangle=1,feed-forward=2, or none',
    },
    restarts,
    ...solving('auto (default), exact, search, lp-rounding or pivot'),
  ],
  overlap: [
    {
      name: 'communities',
      value: 'N',
      option: 'communities',
      parse: numberOrText,
      help: 'the most to use, or auto (default)',
    },
    covered,
    { name: 'allow-unassigned', option: 'allowUnassigned', help: 'let a vertex be in no community' },
    restarts,
    ...solving('auto (default) or paper'),
  ],
  cover: [covered, ...solving('exact (default), greedy or random')],
};

export const READING_FLAGS: Flag[] = [
  {
    name: 'format',
    value: 'NAME',
    option: 'format',
    help: 'such as csv, matrix, adjlist or gml (default: detected)',
  },
  { name: 'directed', option: 'directed', help: 'whether edges are arcs' },
  { name: 'encoding', value: 'NAME', option: 'encoding', help: 'of a file that is not Unicode' },
  {
    name: 'delimiter',
    value: 'TEXT',
    option: 'delimiter',
    parse: (text) => (/^(?:tab|\\t)$/.test(text) ? '\t' : text),
    help: "between a table's cells",
  },
  { name: 'header', option: 'header', help: 'whether the first row names the columns' },
  { name: 'decimal', value: 'MARK', option: 'decimal', help: '. or ,' },
  {
    name: 'source-column',
    value: 'COLUMN',
    option: 'source',
    parse: numberOrText,
    help: 'a name, or a position from 1',
  },
  { name: 'target-column', value: 'COLUMN', option: 'target', parse: numberOrText, help: 'likewise' },
  {
    name: 'weight-column',
    value: 'COLUMN',
    option: 'weight',
    parse: (text) => text !== 'none' && numberOrText(text),
    help: 'likewise, or an edge attribute, or none',
  },
];

export const OUTPUT_FLAGS: Flag[] = [
  {
    name: 'output',
    short: 'o',
    value: 'FILE',
    help: 'write a .csv, .json, .graphml, .gexf or .gml; - for standard output',
  },
  { name: 'output-format', value: 'NAME', help: "if the file's name does not say it" },
  { name: 'json', help: 'print the result as JSON in place of the summary' },
  { name: 'quiet', short: 'q', help: 'no summary, progress or warnings' },
  { name: 'help', short: 'h', help: 'show this, or after a command its options' },
  { name: 'version', short: 'v', help: 'show the version' },
];

export const flagsOf = (command: Command): Flag[] => [
  ...SOLVER_FLAGS[command],
  ...READING_FLAGS,
  ...OUTPUT_FLAGS,
];
