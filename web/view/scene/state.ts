import type { Grouping } from '../content/grouping.js';
import type { Network, Vertex } from '../content/network.js';
import type { Point, Size } from '../geometry.js';
import type { Highlight } from '../types.js';
import type { Theme } from './scene.js';

/** All that a picture depends on. */
export interface ViewState {
  network: Network;
  grouping: Grouping;
  highlight: Highlight;
  selected: Vertex | undefined;
  hovered: Vertex | undefined;
  size: Size;
  theme: Theme;
  zoom: Point & { k: number };
  room: number;
  /** While the picture moves, a large graph shows only some of its edges. */
  isDraft: boolean;
}
