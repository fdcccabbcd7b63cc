export { GraphView } from './graph-view.js';
export type { Drawable, Highlight, ViewOptions } from './types.js';
