import { nextTask, type Steps, unlessAborted } from '../../slices.js';
import { type Disc, FONT_FAMILY, fontWeight, type Label, type Scene, type Shape } from '../scene/scene.js';

const MARKS_PER_STEP = 200;

type Context = CanvasRenderingContext2D;

function paintShape(context: Context, shape: Shape): void {
  context.beginPath();
  shape.trace(context);
  if (shape.fill) {
    context.globalAlpha = shape.fillOpacity ?? 1;
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.stroke) {
    context.globalAlpha = shape.strokeOpacity ?? 1;
    context.strokeStyle = shape.stroke;
    context.lineWidth = shape.strokeWidth ?? 1;
    context.setLineDash(shape.dash ?? []);
    context.stroke();
    context.setLineDash([]);
  }
}

function paintDisc(context: Context, disc: Disc): void {
  // On a dot, a rim in the paper's colour costs more than it shows.
  const hasRim = disc.radius > 3 || disc.isHollow;
  paintShape(context, {
    kind: 'slice',
    trace: (pen) => pen.arc(disc.x, disc.y, disc.radius, 0, 2 * Math.PI),
    fill: disc.fill,
    fillOpacity: disc.isHollow ? 1 : disc.opacity,
    ...(hasRim && { stroke: disc.stroke, strokeOpacity: disc.opacity, strokeWidth: disc.strokeWidth }),
  });
}

function paintLabel(context: Context, label: Label): void {
  const { x, y, text, size, color, opacity, halo } = label;
  context.textAlign = label.isFlush ? 'left' : 'center';
  context.globalAlpha = opacity;
  context.font = `${fontWeight(label.isBold)} ${size}px ${FONT_FAMILY}`;
  if (halo) {
    context.strokeStyle = halo;
    context.strokeText(text, x, y + 0.36 * size);
  }
  context.fillStyle = color;
  context.fillText(text, x, y + 0.36 * size);
}

/** `density` is the canvas's pixels for each of the scene's. */
function* painting(context: Context, scene: Scene, density: number): Steps<void> {
  // Setting the size also clears the canvas and resets its context.
  context.canvas.width = Math.round(scene.width * density);
  context.canvas.height = Math.round(scene.height * density);
  context.scale(density, density);
  context.fillStyle = scene.paper;
  context.fillRect(0, 0, scene.width, scene.height);

  function* each<Mark>(
    marks: readonly Mark[],
    paint: (context: Context, mark: Mark) => void,
    count = MARKS_PER_STEP,
  ): Steps<void> {
    for (const [at, mark] of marks.entries()) {
      if (at % count === 0) yield;
      paint(context, mark);
    }
  }
  // One of these may hold thousands of edges.
  yield* each(scene.below, paintShape, 1);
  yield* each(scene.discs, paintDisc);
  yield* each(scene.above, paintShape);
  Object.assign(context, { lineJoin: 'round', lineWidth: 3 });
  yield* each(scene.labels, paintLabel);
}

export function paintCanvas(canvas: HTMLCanvasElement, scene: Scene, density: number): void {
  const context = canvas.getContext('2d');
  if (context) Array.from(painting(context, scene, density));
}

/** A canvas puts its work off until it is read, so each step reads a pixel, and the work is spread too. */
function* paintingNow(context: Context, scene: Scene, density: number): Steps<void> {
  for (const _ of painting(context, scene, density)) {
    context.getImageData(0, 0, 1, 1);
    yield;
  }
}

export async function pngBlob(scene: Scene, density: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });
  await nextTask();
  if (context) await unlessAborted(paintingNow(context, scene, density));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the PNG.');
  return blob;
}
