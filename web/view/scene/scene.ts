// A picture as plain marks in pixels, which the SVG and the canvas painter both take.

import type { Vertex } from '../content/network.js';
import type { Point, Size } from '../geometry.js';

export const FONT_FAMILY = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
export const FONT_WEIGHT = 500;

export type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'arc' | 'closePath'>;

export interface Shape {
  /** Its class in SVG. */
  kind: 'outline' | 'motif' | 'edges' | 'cut-edges' | 'negative-edges' | 'arrows' | 'slice' | 'hub' | 'ring';
  trace(pen: Pen): void;
  fill?: string;
  fillOpacity?: number;
  stroke?: string;
  strokeOpacity?: number;
  strokeWidth?: number;
  dash?: number[];
}

export interface Disc extends Point {
  vertex: Vertex;
  radius: number;
  /** One for each of its communities. */
  colors: readonly string[];
  fill: string;
  stroke: string;
  opacity: number;
  /** Whether its name is written inside it. */
  isLettered: boolean;
}

export interface Label extends Point {
  text: string;
  size: number;
  color: string;
  opacity: number;
  /** Only a label beside its vertex has one. */
  halo?: string;
}

export interface Theme {
  ink: string;
  paper: string;
}

/** Painted in this order. Labels are centred on their point. */
export interface Scene extends Size {
  paper: string;
  below: Shape[];
  discs: Disc[];
  above: Shape[];
  labels: Label[];
}

/** Marks grow with a large picture, which is likely to be on a projector. */
export const magnification = ({ width, height }: Size): number =>
  Math.max(1, Math.min(1.5, Math.min(width, height) / 560));

export const discStrokeWidth = ({ radius }: Disc): number => Math.min(1.5, radius / 4);
