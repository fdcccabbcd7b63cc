import { invalidOption, isRecord, oneOf } from '../options/checks.js';
import { motifRelevances, numberOrText, wordsOf } from '../options/text.js';
import type { Mode, SolverOptions } from './types.js';

const MODES = ['partition', 'overlap', 'cover'] as const;

const CONTROLS = [
  'mode',
  'resolution',
  'sweep',
  'motifs',
  'relevance',
  'communities',
  'cuts',
  'more',
  'plot',
  'table',
  'steps',
  'find',
] as const;
const DEFAULT_CONTROLS = 'mode resolution sweep motifs relevance communities find';

export type Control = (typeof CONTROLS)[number];
export type Cut = 'cut-edges' | 'cut-motifs';

function jsonObject(text: string, name: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (isRecord(value)) return value;
  } catch {
    // Reported below, with the remedy.
  }
  throw invalidOption(`The attribute '${name}' must hold a JSON object, with its names in double quotes.`);
}

/** For a partition: "triangle:2 4-cycle", "none", or JSON. */
function motifs(text: string, mode: Mode): unknown {
  if (mode !== 'partition') return text === 'none' ? 'edges' : text;
  if (text.startsWith('{')) return jsonObject(text, 'motifs');
  if (text === 'edges+triangles') return undefined;
  return motifRelevances(text);
}

interface OptionAttribute {
  modes: readonly Mode[];
  parse(text: string, mode: Mode): unknown;
}

const OPTIONS: Record<string, OptionAttribute> = {
  weights: {
    modes: ['partition', 'overlap'],
    // Any other value is meant for a partition, and leaves `overlap` its default.
    parse: (text, mode) => (mode === 'partition' || text === 'degree' ? text : undefined),
  },
  resolution: { modes: ['partition'], parse: numberOrText },
  communities: {
    modes: ['partition', 'overlap'],
    parse: (text, mode) => (text === 'auto' && mode === 'partition' ? undefined : numberOrText(text)),
  },
  restarts: { modes: ['partition', 'overlap'], parse: numberOrText },
  'allow-unassigned': { modes: ['overlap'], parse: (text) => text !== 'false' },
  motifs: { modes: MODES, parse: motifs },
  method: { modes: MODES, parse: String },
  seed: { modes: MODES, parse: numberOrText },
  'time-limit-ms': { modes: MODES, parse: numberOrText },
};

export const SOURCE_ATTRIBUTES = ['sample', 'src', 'format'];
export const SOLVER_ATTRIBUTES = ['mode', 'options', ...Object.keys(OPTIONS)];
export const DISPLAY_ATTRIBUTES = ['controls', 'show'];

export function readMode(element: Element): Mode {
  const mode = element.getAttribute('mode') ?? 'partition';
  // The API and the command line know this mode by its function's name.
  return mode === 'cluster' ? 'partition' : oneOf(...MODES)(mode, 'mode');
}

/** The options that the attributes give. Those of another mode are ignored. */
export function readOptions(element: Element, mode: Mode): SolverOptions {
  const options = jsonObject(element.getAttribute('options') ?? '{}', 'options');
  for (const [name, { modes, parse }] of Object.entries(OPTIONS)) {
    const text = element.getAttribute(name);
    if (text === null || !modes.includes(mode)) continue;
    options[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = parse(text.trim(), mode);
  }
  return options;
}

export function readControls(element: Element): Set<Control> {
  const check = oneOf(...CONTROLS, 'all', 'none');
  const words = wordsOf(element.getAttribute('controls') || DEFAULT_CONTROLS).map((word) =>
    check(word, 'controls'),
  );
  return new Set(CONTROLS.filter((control) => words.includes(control) || words.includes('all')));
}

export function readCuts(element: Element): Cut[] {
  return wordsOf(element.getAttribute('show') ?? '').map((word) =>
    oneOf('cut-edges', 'cut-motifs')(word, 'show'),
  );
}
