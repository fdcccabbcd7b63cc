/** Draws a graph and its communities inside a container. */
export class GraphView {
  readonly #root: HTMLElement;

  constructor(container: Element) {
    this.#root = container.appendChild(document.createElement('div'));
  }

  destroy(): void {
    this.#root.remove();
  }
}
