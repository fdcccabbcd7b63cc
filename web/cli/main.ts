#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { MotifClusteringError, writeResult } from '../index.js';
import { invalidOption } from '../options/checks.js';
import { graphFiles, type Invocation, parseArguments } from './arguments.js';
import { COMMANDS, type Job } from './commands.js';
import { type Destination, destinationOf, STANDARD_STREAM, writeOutput } from './files.js';
import type { Command } from './flags.js';
import { helpText, withFlagNames } from './help.js';
import { load } from './input.js';
import { report, untilInterrupted, withProgress } from './terminal.js';

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

function chosenDestination({ values }: Invocation, files: string[]): Destination | undefined {
  const format = values.get('output-format')?.toString();
  const path = values.get('output')?.toString() ?? (format && STANDARD_STREAM);
  if (path === STANDARD_STREAM && values.get('json')) {
    throw invalidOption('--json prints to standard output, so give --output a file.');
  }
  if (path !== undefined && path === values.get('certificate'))
    throw invalidOption('Give --output and --certificate a file each.');
  return path === undefined ? undefined : destinationOf(path, format, files);
}

/** Returns the exit code. */
async function solveFiles(invocation: Invocation): Promise<number> {
  const { command, values } = invocation;
  const files = graphFiles(invocation);
  const destination = chosenDestination(invocation, files);
  const isVerbose = !values.get('quiet');
  const said = new Set<string>();
  const warn = (warnings: string[]): void => {
    for (const warning of warnings) {
      if (isVerbose && !said.has(warning)) report('warning', withFlagNames(warning, command));
      said.add(warning);
    }
  };

  const input = await load(files, invocation);
  const { graph } = input;
  warn(graph.warnings);
  const run: Job['run'] = async (call) => {
    const answer = await untilInterrupted((stopSignal) =>
      withProgress(isVerbose, (onProgress) => call({ onProgress, stopSignal })),
    );
    warn(answer.warnings);
    return answer;
  };
  const { json, result, summary, hasFailed } = await COMMANDS[command]({ ...invocation, ...input, run });

  if (destination && result)
    writeOutput(destination.path, await writeResult(result, { format: destination.format, graph }));
  if (values.get('json')) process.stdout.write(`${JSON.stringify(json)}\n`);
  else if (isVerbose && destination?.path !== STANDARD_STREAM) process.stdout.write(await summary());
  return hasFailed ? 1 : 0;
}

/** Returns the exit code. */
async function main(args: string[]): Promise<number> {
  let command: Command = 'cluster';
  try {
    const invocation = parseArguments(args);
    command = invocation.command;
    if (invocation.values.get('help')) process.stdout.write(helpText(command));
    else if (invocation.values.get('version')) process.stdout.write(`${version()}\n`);
    else return await solveFiles(invocation);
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
