import { type Disc, FONT_FAMILY, fontWeight, type Label, type Scene, type Shape } from '../scene/scene.js';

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
export function paintCanvas(canvas: HTMLCanvasElement, scene: Scene, density: number): void {
  // Setting the size also clears the canvas and resets its context.
  canvas.width = Math.round(scene.width * density);
  canvas.height = Math.round(scene.height * density);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(density, density);
  context.fillStyle = scene.paper;
  context.fillRect(0, 0, scene.width, scene.height);

  for (const shape of scene.below) paintShape(context, shape);
  for (const disc of scene.discs) paintDisc(context, disc);
  for (const shape of scene.above) paintShape(context, shape);
  Object.assign(context, { lineJoin: 'round', lineWidth: 3 });
  for (const label of scene.labels) paintLabel(context, label);
}

export function pngBlob(scene: Scene, density: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paintCanvas(canvas, scene, density);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not make the PNG.')),
    );
  });
}
