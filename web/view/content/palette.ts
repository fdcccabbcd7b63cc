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

export const NEGATIVE_COLOR = '#e0405a';
export const NEUTRAL_COLOR = '#9097a1';

/** Past the end of the palette the colours repeat, and the outlines tell communities apart. */
export const colorOfSlot = (slot: number): string => PALETTE[slot % PALETTE.length] as string;

/** Black or white, whichever reads better on a colour of the palette. */
export function inkOn(color: string): string {
  const channel = (at: number): number => (Number.parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2;
  const luminance = 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
  return luminance > 0.3 ? '#15181d' : '#ffffff';
}
