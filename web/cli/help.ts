import { type Command, type Flag, flagsOf, outputFlagsOf, READING_FLAGS, SOLVER_FLAGS } from './flags.js';

const USAGE = `Finds communities in a graph, with motifs and a proof of how good they are.

Usage:
  motif-clustering [cluster] FILE [options]   a partition into communities
  motif-clustering assess FILE [options]      whether they are real; FILE may be a saved result
  motif-clustering evaluate FILE --groups X   what your own partition costs
  motif-clustering overlap FILE [options]     communities that may overlap
  motif-clustering cover FILE [options]       the fewest cliques that cover the graph
  motif-clustering verify FILE CERTIFICATE    check a proof that --certificate wrote

FILE is an edge list, a CSV table, a matrix, GML, GraphML, GEXF, Pajek, DL, Matrix Market,
DOT, JSON or a workbook, packed or not; - is standard input. A second FILE is a table of vertices.`;

const EXIT_CODES =
  'Exit code: 0 done, 1 the file, the solver or the proof failed, 2 the arguments are wrong.';

function section(title: string, flags: Flag[]): string {
  const lines = flags.map(({ name, short, value, option, help }) => {
    const usage = `${short ? `-${short}, ` : ''}--${option && !value ? '[no-]' : ''}${name} ${value ?? ''}`;
    return `  ${usage.padEnd(26)}${help}`;
  });
  return lines.length > 0 ? [`${title}:`, ...lines].join('\n') : '';
}

export function helpText(command: Command): string {
  const solver = section(`Options of ${command}`, SOLVER_FLAGS[command]);
  return `${[USAGE, solver, section('Reading', READING_FLAGS), section('Output', outputFlagsOf(command)), EXIT_CODES].filter(Boolean).join('\n\n')}\n`;
}

/** Rewords a message of the API, which names options, so that it names flags. */
export function withFlagNames(message: string, command: Command): string {
  const mention = /(?<=\b(?:options?|set|and|or) )'(?:constraints\.)?(\w+)'(?: to (true|false))?/gi;
  const withValues = message.replace(
    /\b(\w+): (?:'([\w+-]+)'|true|(\d+)\b)/g,
    (whole, option: string, word?: string, number?: string) => {
      const flag = flagsOf(command).find((known) => known.option === option);
      return flag ? `--${flag.name}${flag.value ? ` ${word ?? number}` : ''}` : whole;
    },
  );
  return withValues.replace(mention, (whole, option: string, setting: string | undefined) => {
    const name = option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    const flag = flagsOf(command).find((known) =>
      known.option ? known.option === option : known.name === name,
    );
    if (!flag) return whole;
    if (setting !== 'false') return `--${flag.name}`;
    return flag.value ? `--${flag.name} to none` : `--no-${flag.name}`;
  });
}
