import { describe } from '../../error.js';
import type { GraphBuilder } from '../builder.js';
import { checkLimit } from '../limits.js';
import { type Row, wordRows } from '../lines.js';
import { TWO_MODE } from '../matrix.js';
import { parseCount, parsePosition, parseWeight } from '../numbers.js';
import { invalidFile } from '../problems.js';

interface Banner {
  isArray: boolean;
  hasValues: boolean;
  symmetry: 'general' | 'symmetric' | 'skew';
}

function readBanner(text: string, graph: GraphBuilder): Banner {
  const banner = /^\s*%%?\s?MatrixMarket(.*)/i.exec(text)?.[1]?.toLowerCase() ?? 'coordinate';
  if (!/coordinate|array/.test(banner) || banner.includes('vector')) {
    throw invalidFile(`Expected a coordinate or array matrix, but found ${describe(banner.trim())}.`, 1);
  }
  const isArray = banner.includes('array');
  if (banner.includes('complex')) {
    if (isArray) throw invalidFile('A dense complex matrix is not a graph. Save its absolute values.', 1);
    graph.warn('The entries are complex, so the edges have no weights.');
  }
  const symmetry = banner.includes('skew')
    ? 'skew'
    : /\bsymmetric|hermitian/.test(banner)
      ? 'symmetric'
      : 'general';
  return { isArray, hasValues: !/pattern|complex/.test(banner), symmetry };
}

/** The array form lists the columns in turn, and of a symmetric matrix only the lower half. */
function* arrayPlaces(
  height: number,
  width: number,
  { symmetry }: Banner,
): Generator<[number, number], undefined> {
  for (let column = 1; column <= width; column++) {
    const top = { general: 1, symmetric: column, skew: column + 1 }[symmetry];
    for (let row = top; row <= height; row++) yield [row, column];
  }
}

export function readMatrixMarket(text: string, graph: GraphBuilder): void {
  const banner = readBanner(text, graph);
  const rows = wordRows(text, /^[%#]/);
  const size: Row = rows.next().value ?? { line: 1, cells: [] };
  const height = parseCount(size.cells[0], 'the number of rows', size.line);
  const width = parseCount(size.cells[1], 'the number of columns', size.line);
  const isSquare = height === width;
  if (!isSquare && banner.symmetry !== 'general')
    throw invalidFile('A symmetric matrix must be square.', size.line);
  if (!isSquare) graph.warn(TWO_MODE);
  graph.addNumberedNodes(isSquare ? height : height + width);
  graph.directed = isSquare ? banner.symmetry !== 'symmetric' : undefined;

  const add = (row: number, column: number, value: string | undefined, line: number): void => {
    // Fortran writes the exponent with a D.
    const weight = banner.hasValues && value ? parseWeight(value.replace(/(?<=\d)d/i, 'e'), line) : undefined;
    if (weight === 0) return;
    graph.addEdge(String(row), String(isSquare ? column : height + column), weight);
    if (banner.symmetry === 'skew') graph.addEdge(String(column), String(row), weight && -weight);
  };

  if (banner.isArray) {
    const places = arrayPlaces(height, width, banner);
    for (const { line, cells } of rows) {
      for (const cell of cells) {
        const place = places.next().value;
        if (!place) throw invalidFile(`There are more entries than ${height} × ${width} holds.`, line);
        add(...place, cell, line);
      }
    }
    if (!places.next().done) throw invalidFile('The matrix lacks entries. The file may be cut short.');
    return;
  }
  const declared = parseCount(size.cells[2], 'the number of entries', size.line);
  checkLimit('edges', declared);
  let count = 0;
  for (const { line, cells } of rows) {
    add(parsePosition(cells[0], height, line), parsePosition(cells[1], width, line), cells[2], line);
    count++;
  }
  const mismatch = `The file declares ${declared} entries, but has ${count}.`;
  if (count < declared) throw invalidFile(`${mismatch} It may be cut short.`, size.line);
  if (count > declared) graph.warn(mismatch);
}
