// Undoes what a program or a typist has done to a sheet, before its layout is judged.
import type { Row } from '../lines.js';
import { invalidFile } from '../problems.js';
import { mapped, type SampledSheet, type Sheet, withSample } from './sheet.js';

function changed(sheet: SampledSheet, change: (row: Row) => Row): SampledSheet {
  return { ...sheet, sample: sheet.sample.map(change), rows: () => mapped(sheet.rows(), change) };
}

/** A table need not start in the first column. */
function withoutMargin(sheet: SampledSheet): SampledSheet {
  const margin = Math.min(...sheet.sample.map(({ cells }) => cells.findIndex(Boolean)));
  if (margin <= 0) return sheet;
  return changed(sheet, ({ line, cells }) => {
    if (cells.findIndex(Boolean) < margin) throw invalidFile('The row starts left of the table.', line);
    return { line, cells: cells.slice(margin) };
  });
}

/** Cytoscape's edge table has the ends only inside a name such as `Ann (knows) Bo`. They become two columns. */
function withEndsOfNames(sheet: SampledSheet): SampledSheet {
  const [top, ...data] = sheet.sample as [Row, ...Row[]];
  const column = top.cells.findIndex((name) => /^(?:shared )?name$/.test(name));
  const kindColumn = top.cells.findIndex((name) => /^(?:shared )?interaction$/.test(name));
  const endsIn = (cells: string[]): string[] => cells[column]?.split(` (${cells[kindColumn]}) `) ?? [];
  if (data.length === 0 || !data.every(({ cells }) => endsIn(cells).length === 2)) return sheet;
  return changed(sheet, ({ line, cells }) => {
    const ends = line === top.line ? ['source', 'target'] : endsIn(cells);
    return { line, cells: [...top.cells.map((_, at) => cells[at] ?? ''), ...ends] };
  });
}

/** Qualtrics heads its answers with three rows: codes, questions and ids for importing. The questions stay. */
function withOneHeader(sheet: SampledSheet): SampledSheet {
  const [codes, , ids] = sheet.sample;
  if (!codes || !ids?.cells.every((cell) => cell.startsWith('{"ImportId"'))) return sheet;
  return withSample({
    ...sheet,
    *rows() {
      for (const row of sheet.rows()) if (row.line !== codes.line && row.line !== ids.line) yield row;
    },
  });
}

export function sampled(given: Sheet): SampledSheet {
  const sheet = withSample(given);
  if (sheet.sample.length === 0) throw invalidFile('The file has only comments and empty rows.');
  return withEndsOfNames(withoutMargin(withOneHeader(sheet)));
}
