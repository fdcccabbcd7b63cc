import { describe } from '../error.js';
import { invalidFile } from './problems.js';

/** How a saved result starts. The version rises only when an older reader would misread the file. */
export const SIGNATURE = { format: 'motif-clustering', version: 1 };

/** Returns whether this is a saved result, and refuses one that a later release wrote. */
export function checkVersion({ format, version }: Record<string, unknown>): boolean {
  if (format !== SIGNATURE.format) return false;
  if (version === SIGNATURE.version) return true;
  const versions = `The result was saved in version ${describe(version)} of the format; we read ${SIGNATURE.version}`;
  throw invalidFile(`${versions}. Upgrade motif-clustering.`);
}
