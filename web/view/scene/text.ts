import { FONT_FAMILY, FONT_SIZE, fontWeight } from './scene.js';

const rulers = new Map<boolean, OffscreenCanvasRenderingContext2D | null>();

/** At `FONT_SIZE`. Simulated pages, such as jsdom's, cannot measure, and get an estimate. */
export function widthOf(text: string, isBold = false): number {
  if (!rulers.has(isBold)) {
    const ruler = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `${fontWeight(isBold)} ${FONT_SIZE}px ${FONT_FAMILY}`;
    rulers.set(isBold, ruler);
  }
  return rulers.get(isBold)?.measureText(text).width ?? 0.6 * FONT_SIZE * text.length;
}

/** Breaks at spaces, and within a word only if it is wider than a line. */
export function wrapped(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [''];
    const add = (piece: string, gap: string): void => {
      const last = lines.pop() as string;
      if (!last) lines.push(piece);
      else if (widthOf(last + gap + piece) <= width) lines.push(last + gap + piece);
      else lines.push(last, piece);
    };
    for (const word of paragraph.split(/[ \t]+/).filter(Boolean)) {
      const pieces = widthOf(word) <= width ? [word] : [...word];
      for (const [at, piece] of pieces.entries()) add(piece, at === 0 ? ' ' : '');
    }
    return lines;
  });
}
