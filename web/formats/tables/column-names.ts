// What people and programs call the columns of an edge table.

/** ` Source_ID ` and `sourceId` are one name. */
export const normalized = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const NOUN =
  '(?:node|vertex|id|name|label|user|person|actor|author|character|gene|protein|interactor|item|member|word|page)';
const end = (words: string): RegExp => new RegExp(`^${NOUN}?(?:${words})${NOUN}{0,2}$`);

/** The names of the source and the target, best first. */
const ENDS = [
  ['source|src|quelle|源', 'target|tgt|trg|dst|dest|destination|cible|ziel|目标'],
  ['from', 'to'],
  ['von', 'nach|zu'],
  ['origin|orig|origen|origem|origine', 'destination|dest|destino|destinazione'],
  ['sender', 'receiver|recipient'],
  ['ego', 'alter'],
  ['citing', 'cited'],
  ['follower', 'followee|followed|following'],
  ['parent', 'child'],
  ['tail', 'head'],
  ['start', 'end'],
].map(([source = '', target = '']) => [end(source), end(target)] as const);

/** Or the name of the source, with a part replaced, is that of the target. */
const TWINS: [source: RegExp, target: string][] = [
  [/source/, 'target'],
  [/^from(?=..)/, 'to'],
  [/^origin/, 'dest'],
  [/^origin/, 'destination'],
  [new RegExp(`(?<=${NOUN})1$`), '2'],
  [new RegExp(`(?<=${NOUN})a$`), 'b'],
];

const GENERIC = new RegExp(
  `^(?:${NOUN}{1,2}|friend|neighbou?r|contact|partner|student|group|movie|hero|comic|tag|hashtag)s?$`,
);

export const WEIGHT_NAMES = [
  /^(?:edge|link)?weights?$/,
  /^value$/,
  /^(?:w|wt|strength|sign|gewicht|poids|peso|权重)$/,
];

/** The positions of the two columns that are named as an edge's ends. */
export function namedEnds(header: readonly string[]): [number, number] | undefined {
  const names = header.slice(0, 200).map((name) => normalized(name.slice(0, 100)));
  // Of `source_name` and `source`, the shorter is the id.
  const find = (pattern: RegExp): number => {
    const [shortest] = names.filter((name) => pattern.test(name)).sort((a, b) => a.length - b.length);
    return shortest === undefined ? -1 : names.indexOf(shortest);
  };
  for (const [source, target] of ENDS) {
    if (find(source) >= 0 && find(target) >= 0) return [find(source), find(target)];
  }
  for (const [source, target] of TWINS) {
    const twinOf = (name: string): number =>
      source.test(name) ? names.indexOf(name.replace(source, target)) : -1;
    const name = names.find((candidate) => twinOf(candidate) >= 0);
    if (name !== undefined) return [names.indexOf(name), twinOf(name)];
  }
  return undefined;
}

export const namesEnds = (header: readonly string[]): boolean => namedEnds(header) !== undefined;

/** A word such as `Person` or `Friend`, which is far more often a column than a vertex. */
export const isGenericName = (name: string): boolean => GENERIC.test(normalized(name));
