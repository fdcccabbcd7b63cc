import { MotifClusteringError } from '../error.js';

const located = (message: string, line: number | undefined): string =>
  line === undefined ? message : `Line ${line}: ${message}`;

export function invalidFile(message: string, line?: number): MotifClusteringError {
  return new MotifClusteringError('INVALID_FILE', located(message, line));
}

/** The message names the option that settles it. */
export function ambiguousFile(message: string, line?: number): MotifClusteringError {
  return new MotifClusteringError('AMBIGUOUS_FILE', located(message, line));
}
