// Stands in for d3-transition and d3-interpolate in the bundles. d3-zoom imports both, at 8 kB gzipped, but the
// camera does its own gliding and never starts a transition, so there is none to interrupt.
import { selection } from 'd3-selection';

export function interrupt(): void {}

export const interpolateZoom = undefined;

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};
