/** Okabe and Ito's colours, then some of Paul Tol's: both sets were made for colour-blind readers. */
const PALETTE = [
  '#2b83c6',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#74c3f0',
  '#ddcc55',
  '#7a68c9',
  '#999933',
  '#aa4499',
  '#66c2b0',
  '#a9714b',
];

/** From light to dark, with both ends clear of a white and of a black ground. */
const SCALE = ['#e8c33a', '#6cbf6b', '#21a09a', '#3673b5', '#6a45a8'];

export const PALETTE_SIZE = PALETTE.length;
export const NEGATIVE_COLOR = '#e0405a';
export const NEUTRAL_COLOR = '#9097a1';

/** Past the end of the palette the colours repeat, and the outlines tell communities apart. */
export const colorOfSlot = (slot: number): string => PALETTE[slot % PALETTE.length] as string;

const channel = (color: string, at: number): number =>
  Number.parseInt(color.slice(2 * at + 1, 2 * at + 3), 16);

function mix(from: string, to: string, share: number): string {
  const mixed = [0, 1, 2].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** For what is not to be trusted. */
export const muted = (color: string): string => mix(color, '#a9aeb6', 0.62);

/** The colour of a share from 0 to 1. */
export function colorOnScale(share: number): string {
  const place = share * (SCALE.length - 1);
  const stop = Math.min(Math.floor(place), SCALE.length - 2);
  return mix(SCALE[stop] as string, SCALE[stop + 1] as string, place - stop);
}

/** Black or white, whichever reads better on a colour of the palette. */
export function inkOn(color: string): string {
  const light = (at: number): number => (channel(color, at) / 255) ** 2.2;
  const luminance = 0.2126 * light(0) + 0.7152 * light(1) + 0.0722 * light(2);
  return luminance > 0.27 ? '#15181d' : '#ffffff';
}
