import { pathRound } from 'd3-path';
import { type BaseType, create, type Selection, select } from 'd3-selection';
import type { KeyEntry } from '../scene/key.js';
import { FONT_FAMILY, fontWeight, type Scene, type Shape } from '../scene/scene.js';

type Layer = Selection<SVGGElement, unknown, BaseType, unknown>;

const round = (value: number): number => Math.round(value * 100) / 100;

/** Without the characters that XML cannot hold. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

function pathOf({ trace }: Shape): string {
  const path = pathRound(2);
  trace(path);
  return path.toString();
}

function paintShapes(layer: Layer, shapes: readonly Shape[]): void {
  layer
    .selectAll('path')
    .data(shapes)
    .join('path')
    .attr('class', ({ kind }) => kind)
    .attr('d', pathOf)
    .attr('fill', ({ fill }) => fill ?? 'none')
    .attr('fill-opacity', ({ fillOpacity }) => fillOpacity ?? null)
    .attr('stroke', ({ stroke }) => stroke ?? null)
    .attr('stroke-opacity', ({ strokeOpacity }) => strokeOpacity ?? null)
    .attr('stroke-width', ({ strokeWidth }) => strokeWidth ?? null)
    .attr('stroke-dasharray', ({ dash }) => dash?.join(' ') ?? null);
}

/** Styles are attributes, so that the picture is whole outside the page and under any content policy. */
export function paintSvg(element: SVGSVGElement, scene: Scene): void {
  const svg = select(element).attr('viewBox', `0 0 ${scene.width} ${scene.height}`);
  const layer = (name: string): Layer =>
    svg.selectAll<SVGGElement, unknown>(`g.${name}`).data<unknown>([name]).join('g').attr('class', name);

  paintShapes(layer('below'), scene.below);
  layer('vertices')
    .selectAll('circle')
    .data(scene.discs)
    .join('circle')
    .attr('class', 'vertex')
    .attr('data-id', ({ vertex }) => printable(String(vertex.id)))
    .attr('cx', ({ x }) => round(x))
    .attr('cy', ({ y }) => round(y))
    .attr('r', ({ radius }) => round(radius))
    .attr('fill', ({ fill }) => fill)
    .attr('fill-opacity', ({ opacity, isHollow }) => (isHollow ? 1 : opacity))
    .attr('stroke', ({ stroke }) => stroke)
    .attr('stroke-opacity', ({ opacity }) => opacity)
    .attr('stroke-width', ({ strokeWidth }) => round(strokeWidth));
  paintShapes(layer('above'), scene.above);
  layer('labels')
    .attr('font-family', FONT_FAMILY)
    .attr('font-weight', fontWeight())
    .attr('text-anchor', 'middle')
    .attr('paint-order', 'stroke')
    .attr('stroke-width', 3)
    .attr('stroke-linejoin', 'round')
    .selectAll('text')
    .data(scene.labels)
    .join('text')
    .attr('x', ({ x }) => round(x))
    .attr('y', ({ y, size }) => round(y + 0.36 * size))
    .attr('font-size', ({ size }) => round(size))
    .attr('font-weight', ({ isBold }) => (isBold ? fontWeight(true) : null))
    .attr('text-anchor', ({ isFlush }) => (isFlush ? 'start' : null))
    .attr('fill', ({ color }) => color)
    .attr('opacity', ({ opacity }) => opacity)
    .attr('stroke', ({ halo }) => halo ?? null)
    .text(({ text }) => printable(text));
}

/** A mark of the key, as a picture of its own. */
export function paintMark(element: SVGSVGElement, { width, draw }: NonNullable<KeyEntry['mark']>): void {
  const svg = select(element).attr('width', width).attr('height', 14).attr('aria-hidden', true);
  paintShapes(
    svg.append('g'),
    draw({ x: width / 2, y: 7 }).map((shape) => ({ ...shape, kind: 'key' })),
  );
}

/** The scene as the text of an SVG file. */
export function svgText(scene: Scene): string {
  const svg = create('svg').attr('width', scene.width).attr('height', scene.height);
  svg.append('rect').attr('width', '100%').attr('height', '100%').attr('fill', scene.paper);
  const element = svg.node() as SVGSVGElement;
  paintSvg(element, scene);
  return new XMLSerializer().serializeToString(element);
}
