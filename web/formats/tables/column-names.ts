// What people and programs call the columns of a table.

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

/** Or the name of the source, with a part replaced, is that of the target, and the series has no third. */
const TWINS: [source: RegExp, target: string, third?: string][] = [
  [/source/, 'target'],
  [/^from(?=..)/, 'to'],
  [/^origin/, 'dest'],
  [/^origin/, 'destination'],
  [new RegExp(`(?<=${NOUN})1$`), '2', '3'],
  [new RegExp(`(?<=${NOUN})a$`), 'b', 'c'],
];

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})s?$`);

/** Someone whom a row's subject names. */
const RELATIVE =
  anyOf(`friend neighbou?r contact partner choice nominee nomination alter colleague collaborator
  coauthor advis[eo]r mentor manager supervisor boss parent reportsto follow know freunde? amie? amigo`);

const THING = anyOf(`${NOUN}{1,2} student pupil employee respondent participant group club event movie hero
  comic tag hashtag host guest predator prey plant species home away child boy girl donor buyer seller owner
  teacher speaker artist player film book paper company firm drug disease product
  nombre nome? naam namn persona personne pessoa alumn[oa] alun[oa] estudiante [ée]l[èe]ve? sch[üu]ler leerling`);

const ATTRIBUTE = anyOf(`label name (?:first|last|full|sur)name group class community cluster team type kind
  category gender sex age grade role department dept house colou?r size height degree title description x y
  lat lon lng latitude longitude country city party status score income`);

const ID = anyOf(
  `(?:node|vertex|person|user|student)?(?:id|name) node vertex vertice label key suid sharedname`,
);
const TIME = /(?:^t|^ts|time|timestamp|date|datum|year|jahr|^day|^month|^week|^wave|^onset|^terminus)$/;
const TIE = /tie|link|edge|friend|connect|know|advi[cs]e|relat|adjacen|present|member|attend/;
const AMOUNT = /weight|score|count(?!r|y)|freq|amount|strength|^n$|^num|total/;
const AVERSION = /dislike|least|enem[yi]|reject|avoid|conflict|negative|bull[yi]|(?:not|nt)(?:like|want)/;
const TOTAL =
  /^(?:(?:grand|row|col|column|sub)?(?:totals?|sums?)|summe|gesamt|totale|totaal|somme|suma|合计|合計)$/;

const SUMMARY = /^(?:mean|average|avg|median|sd|percent(?:age)?|(?:in|out)degree|mittelwert|moyenne)$/;

export const WEIGHT_NAMES = [
  /^(?:edge|link)?weights?$/,
  /^value$/,
  /^(?:w|wt|strength|sign|gewicht(?:ung)?|stärke|poids|peso|waga|vikt|вес|权重|重み)$/,
];

const test =
  (pattern: RegExp) =>
  (name = ''): boolean =>
    name.length < 100 && pattern.test(normalized(name));

export const isAttributeName = test(ATTRIBUTE);
export const isAversionName = test(AVERSION);
export const isIdName = test(ID);
/** As `userId` or `paper_id`, but not `paid`. */
export const endsInId = (name = ''): boolean => /(?:\p{Ll}I[dD]|(?:^|[_ .])[iI][dD])$/u.test(name);
export const isSurnameName = test(/(?:last|family|sur|nach)name/);
export const isTimeName = test(TIME);
export const isAmountName = test(AMOUNT);
export const isTieName = test(TIE);
export const isWeightName = (name = ''): boolean => WEIGHT_NAMES.some((pattern) => test(pattern)(name));
export const isTotalName = test(TOTAL);
export const isSummaryName = test(SUMMARY);

/** What `Friend 2` and `Second friend` have in common with `Friend 1`. */
export const stemOf = (name = ''): string =>
  normalized(
    name.slice(0, 200).replace(/\b(?:first|second|third|fourth|fifth|best)\b|\d+(?:st|nd|rd|th)?/gi, ''),
  );

export const isRelativeName = (name = ''): boolean => RELATIVE.test(stemOf(name).replace(/(?:id|name)$/, ''));

/** A word such as `Person` or `Friend`, which is far more often a column than a vertex. */
export const isGenericName = (name = ''): boolean => isRelativeName(name) || test(THING)(name);

export interface NamedEnds {
  columns: [number, number];
  /** As `node1` and `node2`, which say less than `source` and `target`. */
  areNumbered: boolean;
}

/** The two columns that are named as an edge's ends. */
export function namedEnds(header: readonly string[]): NamedEnds | undefined {
  const names = header.slice(0, 200).map((name) => normalized(name.slice(0, 100)));
  // Of `source_name` and `source`, the shorter is the id.
  const find = (pattern: RegExp): number => {
    const [shortest] = names.filter((name) => pattern.test(name)).sort((a, b) => a.length - b.length);
    return shortest === undefined ? -1 : names.indexOf(shortest);
  };
  for (const [source, target] of ENDS) {
    if (find(source) >= 0 && find(target) >= 0)
      return { columns: [find(source), find(target)], areNumbered: false };
  }
  for (const [source, target, third] of TWINS) {
    const twinOf = (name: string, part = target): number =>
      source.test(name) ? names.indexOf(name.replace(source, part)) : -1;
    const name = names.find(
      (candidate) => twinOf(candidate) >= 0 && !(third && twinOf(candidate, third) >= 0),
    );
    if (name !== undefined)
      return { columns: [names.indexOf(name), twinOf(name)], areNumbered: Boolean(third) };
  }
  return undefined;
}

export const namesEnds = (header: readonly string[]): boolean => namedEnds(header) !== undefined;
