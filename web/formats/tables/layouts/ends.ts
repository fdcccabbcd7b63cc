// Proposes the two columns of a row for each edge, or for each pair.
import { describe } from '../../../error.js';
import { invalidOption } from '../../../options/checks.js';
import type { ReadOptions } from '../../types.js';
import {
  isAttributeName,
  isGenericName,
  isIdName,
  isRelativeName,
  isTimeName,
  isWeightName,
  type NamedEnds,
  namedEnds,
  normalized,
} from '../column-names.js';
import { holdsNumbers, holdsTimes, referenceIn, type TypedColumn } from '../columns.js';
import type { Separator } from '../lists.js';
import type { Proposal } from '../proposal.js';
import { shapeOf, sharingScore } from '../shape.js';
import { columnAt, indexOf, type Table } from '../table.js';
import { contentDoubt, doubtOf, type Ends } from './doubts.js';
import { addEdges, type EdgePlan } from './edges.js';
import { weightChoices } from './weights.js';

/** How much each type speaks against a column's holding vertices. */
const UNFIT = { empty: 9, time: 3, number: 2, flag: 1.5, year: 0.5, 'row number': 0, integer: 0, text: 0 };

/** The first column, after any that number or date the rows. */
function firstOfSubstance(columns: TypedColumn[]): number {
  const isBookkeeping = (column: TypedColumn, at: number): boolean => {
    const next = columns[at + 1];
    if (!next || at + 2 >= columns.length) return false;
    const isRowName = /^(?:|index|row|no|nr|edge|edgeid|unnamed0)$/.test(normalized(column.name ?? 'none'));
    if (column.type === 'empty' || (column.isKey && (isRowName || /^id$/i.test(column.name ?? ''))))
      return true;
    // Ids can look like times, but then the other end has them too.
    const { overlap } = shapeOf(column, next);
    if (holdsTimes(column))
      return isTimeName(column.name) || (overlap < 0.1 && !(holdsTimes(next) && columns.length === 3));
    const third = columns[at + 2] as TypedColumn;
    if (holdsNumbers(next) !== holdsNumbers(third) || isIdName(column.name)) return false;
    if (column.type === 'row number' && (column.name !== undefined || overlap === 0)) return true;
    // Numbers that only rise, ahead of two columns that make a far better graph, are a clock.
    const rival = shapeOf(next, third);
    const isRising = column.cells.every((cell, row) => Number(cell) >= Number(column.cells[row - 1] ?? 0));
    return (
      isRising && column.cells.length >= 10 && overlap < 0.1 && rival.overlap >= 0.4 && rival.loops === 0
    );
  };
  return columns.find((column, at) => !isBookkeeping(column, at))?.index ?? 0;
}

/** `start` and `end`, or `from` and `to`, also head the times between which a tie lasted. */
function isSpell([start, end]: Ends): boolean {
  const areTimes = [start, end].every((column) => holdsTimes(column) || column.type === 'number');
  const isInOrder = start.cells.every((cell, row) => !(Number(cell) > Number(end.cells[row] || Infinity)));
  return areTimes && isInOrder && /from|von|start/i.test(start.name ?? '');
}

/** `hasOthers` says that the table has two more columns. */
function scoreOf(ends: Ends, first: number, named: NamedEnds | undefined, hasOthers: boolean): number {
  const [source, target] = ends;
  const shape = shapeOf(source, target);
  let score = sharingScore(source, shape);
  if (target.index === source.index + 1) score += source.index === first ? 2.5 : 0.5;
  if (source.index < first) score -= 1;

  const unfit = UNFIT[source.type] + UNFIT[target.type];
  const isAlike =
    source.type === target.type &&
    (shape.overlap > 0 || (!hasOthers && holdsTimes(source))) &&
    !isTimeName(source.name);
  score -= isAlike ? unfit / 4 : unfit;
  if (named?.columns.join() === `${source.index},${target.index}`) {
    if (hasOthers && isSpell(ends)) return score + 0.5;
    return Math.max(score, 2.5) + (named.areNumbered ? 5 : 12);
  }
  if (isRelativeName(target.name) || ends.every(({ name }) => isGenericName(name) && !isAttributeName(name)))
    score += 1.5;
  if (/^(?:a,b|i,j|u,v)$/i.test(`${source.name},${target.name}`)) score += 2.5;
  if (isWeightName(target.name)) score -= 2;
  if (target.separator) score += 3;
  if (source.isCategory) score -= 3;
  if (shape.overlap > 0 && !holdsNumbers(source)) return score;

  if (isAttributeName(target.name)) score -= 1.5;
  if (holdsNumbers(source) !== holdsNumbers(target)) score -= 1;
  // A perfect matching, or stars around the values of a category.
  const isScattered = shape.overlap === 0 && source.cells.length > 2 && !target.separator;
  if (isScattered && (source.isKey || target.isKey)) score -= source.name === undefined ? 0.5 : 2;
  return score;
}

function candidates(table: Table, columns: TypedColumn[], options: ReadOptions, named?: NamedEnds): Ends[] {
  const at = (index: number): TypedColumn[] => columns.filter((column) => column.index === index);
  const [sources, targets] = (['source', 'target'] as const).map((option) => {
    const [choice] = [options[option] || []].flat();
    return choice === undefined ? undefined : at(indexOf(table, choice, option));
  });
  if (sources && sources[0] === targets?.[0])
    throw invalidOption("Options 'source' and 'target' name the same column.");
  const isNamed = ({ index }: TypedColumn): boolean => named?.columns.includes(index) ?? false;
  const free = columns.filter(
    (column, rank) => isNamed(column) || (rank < 16 && (rank < 2 || column.type !== 'empty')),
  );
  const isInOrder = ([source, target]: Ends): boolean =>
    isNamed(source) && isNamed(target) ? source.index === named?.columns[0] : source.index < target.index;
  return (sources ?? free)
    .flatMap((source) => (targets ?? free).map((target): Ends => [source, target]))
    .filter((ends) => ends[0] !== ends[1] && (sources || targets || isInOrder(ends)));
}

export function proposeEdges(table: Table, columns: TypedColumn[], options: ReadOptions): Proposal[] {
  const named = table.header && namedEnds(table.header.cells);
  const first = firstOfSubstance(columns);
  const isChosen = Boolean(options.source || options.target);
  const isListStated = options.format === 'edgelist' || table.sheet.layout === 'edges';
  const reference = named ? undefined : referenceIn(columns);
  const scored = candidates(table, columns, options, named).map((ends) => {
    const isFirstTwo = ends[0].index === 0 && ends[1].index === 1;
    const isNamed = named?.columns.every((index, end) => ends[end]?.index === index) ?? false;
    const isReference = reference?.every((column, end) => column === ends[end]);
    const bonus = isReference ? 6 : isFirstTwo && isListStated && first === 0 ? 1.5 : 0;
    return {
      ends,
      isReference,
      isNamed,
      isFirstTwo,
      score: scoreOf(ends, first, named, columns.length > 3) + bonus,
    };
  });
  scored.sort((a, b) => b.score - a.score);
  return scored.slice(0, 4).flatMap(({ ends, isReference, isNamed, isFirstTwo, score }) => {
    const [source, target] = ends.map(({ index }) => columnAt(table, index)) as [string, string];
    const separator: Separator = ends[1].separator ?? ends[0].separator ?? false;
    const doubt = isChosen
      ? undefined
      : (contentDoubt(columns, ends) ??
        (isNamed || isListStated ? undefined : doubtOf(table, columns, ends)));
    return weightChoices(table, columns, ends, options).map(
      ({ layout, column, isPlain, unused }): Proposal => {
        const weight = column ? columnAt(table, column.index) : false;
        const meaning = [
          `edges between columns ${describe(source)} and ${describe(target)}`,
          separator && `with ${[separator].flat().map(describe).join(' or ')} between the names in a cell`,
          !isPlain &&
            (layout === 'pairs'
              ? `wherever column ${describe(weight)} is not 0`
              : `weighted by column ${describe(weight)}`),
        ];
        const plan: EdgePlan = {
          source: ends[0].index,
          target: ends[1].index,
          weight: column?.index,
          separator,
          layout,
          unused,
        };
        return {
          table,
          options: { layout, source, target, weight, separator },
          score,
          meaning: meaning.filter(Boolean).join(', '),
          isPlain:
            isPlain && (isNamed || isFirstTwo || isChosen) && (!separator || options.separator !== undefined),
          doubt,
          listsVertices: isReference,
          addTo: (graph) => addEdges(graph, table, plan),
        };
      },
    );
  });
}
