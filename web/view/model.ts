import type { GraphInput } from '../types.js';
import { type Coloring, toColoring } from './content/coloring.js';
import { type Group, Grouping } from './content/grouping.js';
import { toNetwork, type Vertex } from './content/network.js';
import type { Content } from './scene/state.js';
import type { Drawable, Highlight } from './types.js';

function haveSameMembers(a: Group, b: Group): boolean {
  const members = new Set(a.members);
  return a.members.length === b.members.length && b.members.every((vertex) => members.has(vertex));
}

/** What is on show, and what of it is selected or under the pointer. */
export class Model {
  network = toNetwork([]);
  grouping = new Grouping(this.network);
  highlight: Highlight = {};
  selected: Vertex | undefined;
  selectedGroup: Group | undefined;
  hovered: Vertex | undefined;
  hoveredGroup: Group | undefined;
  #graph: GraphInput | undefined;
  #coloring: { inputs: unknown[]; value: Coloring } | undefined;

  constructor(readonly isEditing: boolean) {}

  get content(): Content {
    const { network, grouping, highlight, selectedGroup, isEditing } = this;
    return { network, grouping, highlight, selectedGroup, isEditing, coloring: this.#currentColoring() };
  }

  /** Throws, and changes nothing, if the graph cannot be drawn. What still exists stays selected. */
  update(graph: GraphInput, result: Drawable | undefined): void {
    const isSame = graph === this.#graph;
    const network = isSame ? this.network : toNetwork(graph);
    const grouping = new Grouping(network, result, isSame && !this.isEditing ? this.grouping : undefined);
    if (!isSame) {
      this.selected = this.isEditing && this.selected ? network.pick([this.selected.id])[0] : undefined;
      this.hovered = undefined;
    }
    const [before, after] = [this.selectedGroup, grouping.groups[this.selectedGroup?.index ?? -1]];
    this.selectedGroup = before && after && haveSameMembers(before, after) ? after : undefined;
    this.hoveredGroup = undefined;
    [this.#graph, this.network, this.grouping] = [graph, network, grouping];
  }

  #currentColoring(): Coloring | undefined {
    const { colorBy } = this.highlight;
    if (!colorBy) {
      this.#coloring = undefined;
      return undefined;
    }
    const inputs = [this.highlight, this.grouping, this.selectedGroup];
    if (!this.#coloring?.inputs.every((input, at) => input === inputs[at])) {
      // An attribute starts from the communities' colours, and then keeps its own.
      const earlier = this.#coloring?.value;
      const model = earlier?.name === colorBy.name ? earlier : this.grouping;
      this.#coloring = {
        inputs,
        value: toColoring(colorBy, this.network, model, this.selectedGroup),
      };
    }
    return this.#coloring.value;
  }
}
