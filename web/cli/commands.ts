// What each command does with its graph.
import { assess, cluster, cover, evaluate, type Graph, overlap, type Result } from '../index.js';
import { invalidOption } from '../options/checks.js';
import { verify } from '../verify/index.js';
import type { Invocation } from './arguments.js';
import { constraintsOf } from './constraints.js';
import { checkWritable, readInput, writeOutput } from './files.js';
import { assessmentFindings, evaluationFindings, findingsOf, verificationFindings } from './findings.js';
import type { Command } from './flags.js';
import { groupingIn, type Input } from './input.js';
import { summaryOf } from './summary.js';
import type { ProgressListener } from './terminal.js';

export interface Job extends Invocation, Input {
  /** Makes a call of the API, shows its progress and its warnings, and lets Ctrl+C stop it. */
  run<Answer extends { warnings: string[] }>(
    call: (controls: {
      onProgress: ProgressListener | undefined;
      stopSignal: AbortSignal;
    }) => Promise<Answer>,
  ): Promise<Answer>;
}

interface Outcome {
  json: object;
  /** What --output writes. */
  result?: Result;
  summary(): Promise<string>;
  hasFailed?: boolean;
}

type Solver<Answer> = (graph: Graph, options: object) => Promise<Answer>;

function optionsOf(job: Job): Record<string, unknown> {
  const { graph, values, solverOptions } = job;
  const start = values.get('start')?.toString();
  const constraints = constraintsOf(graph, job);
  return {
    ...solverOptions,
    ...(start !== undefined && { start: groupingIn(graph, start, '--start') }),
    ...(constraints && { constraints }),
  };
}

function call<Answer extends { warnings: string[] }>(job: Job, solver: Solver<Answer>, options: object) {
  return job.run((controls) => solver(job.graph, { ...options, ...controls }));
}

const solving =
  (solver: Solver<Result>) =>
  async (job: Job): Promise<Outcome> => {
    const result = await call(job, solver, optionsOf(job));
    return { json: result, result, summary: () => summaryOf(job.graph, result, findingsOf(result)) };
  };

async function clustering(job: Job): Promise<Outcome> {
  const path = job.values.get('certificate')?.toString();
  if (path === undefined) return solving(cluster)(job);
  checkWritable(path, '--certificate', job.files);
  return solving(async (graph, options) => {
    const { certificate, ...result } = await cluster(graph, { ...options, certificate: true });
    writeOutput(path, `${JSON.stringify(certificate)}\n`);
    return result;
  })(job);
}

async function verifying({ graph, files }: Job): Promise<Outcome> {
  const path = files.at(-1) as string;
  const text = new TextDecoder().decode(await readInput(path));
  let certificate: unknown;
  try {
    certificate = JSON.parse(text);
  } catch (cause) {
    throw new Error(`${path} is not JSON, so it is no certificate, or a damaged one.`, { cause });
  }
  const verification = await verify(graph, certificate);
  const summary = async (): Promise<string> => `${verificationFindings(verification).join('\n')}\n`;
  return { json: verification, summary, hasFailed: !verification.valid };
}

async function assessing(job: Job): Promise<Outcome> {
  const { samples, seed, timeLimitMs, ...ofSolver } = optionsOf(job);
  const [needless] = Object.keys(ofSolver);
  if (job.saved && needless) {
    throw invalidOption(
      `Option '${needless}' does not apply: a saved result is assessed under its own settings.`,
    );
  }
  const result = job.saved ?? (await call(job, cluster, { ...ofSolver, seed, timeLimitMs }));
  if ('cliques' in result)
    throw invalidOption('The file holds a clique cover. Assess a result of cluster or overlap.');
  const assessment = await call(job, (graph, options) => assess(graph, result, options), {
    samples,
    seed,
    timeLimitMs,
  });
  const findings = [...findingsOf(result), ...assessmentFindings(assessment)];
  return {
    json: { ...assessment, result },
    summary: () => summaryOf(job.graph, result, findings, assessment),
  };
}

async function evaluating(job: Job): Promise<Outcome> {
  const attribute = job.values.get('groups')?.toString();
  if (attribute === undefined) throw invalidOption('Give --groups, the attribute that holds your partition.');
  const grouping = groupingIn(job.graph, attribute, '--groups');
  const { communities, resolution, ...ofSearch } = optionsOf(job);
  const own = await call(job, (graph, options) => evaluate(graph, grouping, options), {
    ...ofSearch,
    communities,
    resolution,
  });
  const summary = async (): Promise<string> => {
    const best = await call(job, cluster, { ...ofSearch, ...own.settings });
    return summaryOf(job.graph, own, evaluationFindings(own, best));
  };
  return { json: own, summary };
}

export const COMMANDS: Record<Command, (job: Job) => Promise<Outcome>> = {
  cluster: clustering,
  assess: assessing,
  evaluate: evaluating,
  overlap: solving(overlap),
  cover: solving(cover),
  verify: verifying,
};
