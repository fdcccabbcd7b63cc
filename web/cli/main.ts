#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import {
  cluster,
  cover,
  MotifClusteringError,
  overlap,
  type Result,
  readGraph,
  writeResult,
} from '../index.js';
import { invalidOption } from '../options/checks.js';
import { type Invocation, onlyFile, parseArguments } from './arguments.js';
import { type Destination, destinationOf, readInput, STANDARD_STREAM, writeOutput } from './files.js';
import type { Command } from './flags.js';
import { helpText, withFlagNames } from './help.js';
import { summaryOf } from './summary.js';
import { report, withProgress } from './terminal.js';

const SOLVERS = { cluster, overlap, cover };

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

function plainJson(result: Result): string {
  return `${JSON.stringify(result, (_key, value) => (value instanceof Map ? Object.fromEntries(value) : value))}\n`;
}

function chosenDestination({ values }: Invocation, file: string): Destination | undefined {
  const format = values.get('output-format')?.toString();
  const path = values.get('output')?.toString() ?? (format && STANDARD_STREAM);
  if (path === STANDARD_STREAM && values.get('json')) {
    throw invalidOption('--json prints to standard output, so give --output a file.');
  }
  return path === undefined ? undefined : destinationOf(path, format, file);
}

async function solveFile(invocation: Invocation): Promise<void> {
  const { command, values, readOptions, solverOptions } = invocation;
  const file = onlyFile(invocation);
  const destination = chosenDestination(invocation, file);
  const isVerbose = !values.get('quiet');
  const warnOf = ({ warnings }: { warnings: string[] }): void => {
    if (isVerbose) for (const warning of warnings) report('warning', withFlagNames(warning, command));
  };

  const graph = await readGraph(await readInput(file), { filename: file, ...readOptions });
  warnOf(graph);
  const result = await withProgress<Result>(isVerbose, (onProgress) =>
    SOLVERS[command](graph, { ...solverOptions, onProgress }),
  );
  warnOf(result);

  if (destination)
    writeOutput(destination.path, await writeResult(result, { format: destination.format, graph }));
  if (values.get('json')) process.stdout.write(plainJson(result));
  else if (isVerbose && destination?.path !== STANDARD_STREAM) process.stdout.write(summaryOf(graph, result));
}

/** Returns the exit code. */
async function main(args: string[]): Promise<number> {
  let command: Command = 'cluster';
  try {
    const invocation = parseArguments(args);
    command = invocation.command;
    if (invocation.values.get('help')) process.stdout.write(helpText(command));
    else if (invocation.values.get('version')) process.stdout.write(`${version()}\n`);
    else await solveFile(invocation);
    return 0;
  } catch (error) {
    report('error', withFlagNames((error as Error).message, command));
    if (!(error instanceof MotifClusteringError && error.code === 'INVALID_OPTION')) return 1;
    process.stderr.write('See motif-clustering --help for the usage.\n');
    return 2;
  }
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report('error', `Cannot write to standard output: ${error.message}.`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});
process.exitCode = await main(process.argv.slice(2));
