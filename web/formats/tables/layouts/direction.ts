import { normalized } from '../column-names.js';
import { roughEntry } from '../entries.js';
import type { Table } from '../table.js';

/** Gephi's `Type`, in the languages that it exports. */
const DIRECTED =
  /^(?:directed|orienté|dirigé|dirigid[ao]|direcionad[ao]|gerichtet|ориентированн\p{L}+|有向的?)e?$/iu;
const UNDIRECTED =
  /^(?:undirected|mutual|(?:non?|não)[ -](?:orient|dirig|direc)\p{L}+|ungerichtete?|неориентированн\p{L}+|[无無]向的?)$/iu;

/** What each row says of its own direction. */
export function directionReader({ header }: Table): (cells: string[]) => boolean | undefined {
  const names = header?.cells.map(normalized) ?? [];
  const flag = names.indexOf('directed');
  const worded = [...names.keys()].filter((at) =>
    /^(?:(?:edge)?type|typ|tipo|direct(?:ed|ion))$/.test(names[at] as string),
  );
  return (cells) => {
    for (const at of worded) {
      if (DIRECTED.test(cells[at] ?? '')) return true;
      if (UNDIRECTED.test(cells[at] ?? '')) return false;
    }
    return flag >= 0 && cells[flag] ? roughEntry(cells[flag]) === 1 : undefined;
  };
}
