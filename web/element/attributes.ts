import { invalidOption, isRecord, oneOf } from '../options/checks.js';
import { motifRelevances, numberOrText, wordsOf } from '../options/text.js';
import { type Control, parseControls } from './controls.js';
import type { Shown } from './shown.js';
import type { Mode, SolverOptions } from './types.js';

const MODES = ['partition', 'overlap', 'cover'] as const;

/** React 18 writes an object to an attribute as "[object Object]". */
export const stringified = (name: string): Error =>
  invalidOption(`The attribute '${name}' was given an object. Give it as text: JSON.stringify(${name}).`);

function jsonObject(text: string, name: string): Record<string, unknown> {
  if (text === '[object Object]') throw stringified(name);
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
  'edge-relevance': { modes: ['partition'], parse: numberOrText },
  constraints: { modes: ['partition'], parse: (text) => jsonObject(text, 'constraints') },
  restarts: { modes: ['partition', 'overlap'], parse: numberOrText },
  'allow-unassigned': { modes: ['overlap'], parse: (text) => text !== 'false' },
  motifs: { modes: MODES, parse: motifs },
  method: { modes: MODES, parse: String },
  seed: { modes: MODES, parse: numberOrText },
  'time-limit-ms': { modes: MODES, parse: numberOrText },
};

export const SOURCE_ATTRIBUTES = ['sample', 'src', 'graph', 'format'];
export const SOLVER_ATTRIBUTES = ['mode', 'options', ...Object.keys(OPTIONS)];
export const SHOWN_ATTRIBUTES = ['show', 'color-by'];

export function readMode(element: Element): Mode {
  const mode = element.getAttribute('mode') ?? 'partition';
  // The API and the command line know this mode by its function's name.
  return mode === 'cluster' ? 'partition' : oneOf(...MODES)(mode, 'mode');
}

/** The options that the attributes give, under those of the property. Attributes of another mode are ignored. */
export function readOptions(element: Element, mode: Mode, own: SolverOptions | string = {}): SolverOptions {
  const options = jsonObject(element.getAttribute('options') ?? '{}', 'options');
  for (const [name, { modes, parse }] of Object.entries(OPTIONS)) {
    const text = element.getAttribute(name);
    if (text === null || !modes.includes(mode)) continue;
    options[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = parse(text.trim(), mode);
  }
  return Object.assign(options, typeof own === 'string' ? jsonObject(own, 'options') : own);
}

export const readControls = (element: Element): Set<Control> =>
  parseControls(element.getAttribute('controls'));

/** What the attributes `show` and `color-by` ask for. */
export function readShown(element: Element): Shown {
  const check = oneOf('cut-edges', 'cut-motifs', 'doubt', 'map');
  const words = wordsOf(element.getAttribute('show') ?? '').map((word) => check(word, 'show'));
  return {
    cuts: words.filter((word) => word !== 'doubt' && word !== 'map'),
    doubt: words.includes('doubt') || undefined,
    map: words.includes('map') || undefined,
    colorBy: element.getAttribute('color-by') ?? undefined,
  };
}
