import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { invalidOption, suggestion } from '../options/checks.js';
import { type Command, type Flag, flagsOf, READING_FLAGS, SOLVER_FLAGS } from './flags.js';

export interface Invocation {
  command: Command;
  files: string[];
  /** By the flag's name. */
  values: Map<string, string | boolean>;
  /** Every value of a flag that is repeated. */
  repeats: Map<string, string[]>;
  /** For the API, which checks them. */
  readOptions: object;
  solverOptions: object;
}

const COMMANDS = Object.keys(SOLVER_FLAGS) as Command[];
const ALL_FLAGS = COMMANDS.flatMap(flagsOf);

function tokensOf(args: string[]) {
  const options = Object.fromEntries(
    ALL_FLAGS.map(({ name, short, value }) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  return parseArgs({ args, options, strict: false, tokens: true }).tokens;
}

function unknownFlag(name: string, rawName: string, command: Command): Error {
  const owner = COMMANDS.find((other) => flagsOf(other).some((flag) => flag.name === name));
  if (owner) return invalidOption(`${rawName} is an option of ${owner}, not of ${command}.`);
  const names = flagsOf(command).map((flag) => `--${flag.name}`);
  return invalidOption(`Unknown option ${rawName}.${suggestion(`--${name}`, names)}`);
}

function optionsFrom(flags: Flag[], values: Invocation['values']): object {
  const entries = flags.flatMap(({ name, option, parse }) => {
    const value = values.get(name);
    return value === undefined || !option ? [] : [[option, parse ? parse(String(value)) : value]];
  });
  return Object.fromEntries(entries);
}

export function parseArguments(args: string[]): Invocation {
  const tokens = tokensOf(args);
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? [token.value] : []));
  const named = COMMANDS.find((name) => name === words[0]);
  const command = named ?? 'cluster';

  const values: Invocation['values'] = new Map();
  const repeats: Invocation['repeats'] = new Map();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = flagsOf(command).find(
      (known) => known.name === name || (!known.value && `no-${known.name}` === name),
    );
    if (!flag) throw unknownFlag(name, rawName, command);
    const lacksValue = value === undefined || (!inlineValue && /^--\w/.test(value));
    if (flag.value && lacksValue) throw invalidOption(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    if (!flag.value && value !== undefined) throw invalidOption(`${rawName} takes no value.`);
    values.set(flag.name, value ?? flag.name === name);
    if (value !== undefined) repeats.set(name, [...(repeats.get(name) ?? []), value]);
  }
  return {
    command,
    files: words.slice(named ? 1 : 0),
    values,
    repeats,
    readOptions: optionsFrom(READING_FLAGS, values),
    solverOptions: optionsFrom(SOLVER_FLAGS[command], values),
  };
}

/** The graph's file, or its edges and a table of its vertices. */
export function graphFiles({ command, files: all }: Invocation): string[] {
  if (command === 'verify' && all.length < 2)
    throw invalidOption('Name the file of a graph, and then a certificate.');
  const files = command === 'verify' ? all.slice(0, -1) : all;
  const [first] = files;
  if (first === undefined) throw invalidOption('Name the file of a graph.');
  const slip = files.length > 1 && !existsSync(first) ? suggestion(first, COMMANDS) : '';
  if (slip) throw invalidOption(`There is no command or file '${first}'.${slip}`);
  if (files.length > 2)
    throw invalidOption(`Name one file, or edges and vertices in two, not ${files.length}.`);
  if (first === files[1]) throw invalidOption(`Name ${first} once.`);
  return files;
}
