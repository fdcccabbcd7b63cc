export { GraphView } from './graph-view.js';
export type { Drawable, FigureOptions, Highlight, ShowOptions, Spot, ViewOptions } from './types.js';
