import { unzipSync } from 'fflate/browser';
import { MotifClusteringError } from '../../error.js';
import type { Bytes } from '../decode.js';
import { checkLimit } from '../limits.js';
import { invalidFile } from '../problems.js';
import { crc32, statedChecksums } from './checksums.js';

export const isArchive = (content: string | Bytes): content is Bytes =>
  typeof content !== 'string' &&
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...content.subarray(0, 4)));

/** What one call has unpacked so far, so that archives within an archive share the limit. */
export interface Budget {
  bytes: number;
}

const damaged = (): Error =>
  invalidFile('The ZIP archive or workbook is damaged, cut short or encrypted. Save it again, or as CSV.');

function unzip(bytes: Bytes, filter: (name: string, size: number) => boolean): Record<string, Uint8Array> {
  try {
    // A member is inflated into a buffer of the size that it declares, so a false size gains no memory.
    return unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => filter(name, Math.max(size, originalSize)),
    });
  } catch (error) {
    if (error instanceof MotifClusteringError) throw error;
    throw damaged();
  }
}

/** Inflates nothing. */
export function memberNames(bytes: Bytes): string[] {
  const names: string[] = [];
  unzip(bytes, (name) => {
    checkLimit('files', names.push(name));
    return false;
  });
  return names;
}

/** The sizes of all the wanted members are checked before the first is inflated. */
export function unpack(bytes: Bytes, names: readonly string[], budget: Budget): Map<string, Bytes> {
  const wanted = new Set(names);
  unzip(bytes, (name, size) => {
    if (wanted.has(name)) budget.bytes += size;
    checkLimit('bytes', budget.bytes);
    return false;
  });
  const members = Object.entries(unzip(bytes, (name) => wanted.has(name))) as [string, Bytes][];
  const stated = statedChecksums(bytes);
  if (members.some(([, content]) => !stated.has(crc32(content)))) throw damaged();
  return new Map(members);
}
