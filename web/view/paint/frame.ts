import { create, type Selection, select } from 'd3-selection';
import type { Size } from '../geometry.js';
import type { Scene, Theme } from '../scene/scene.js';
import { paintCanvas } from './canvas.js';
import { VIEW_STYLES } from './styles.js';
import { paintSvg } from './svg.js';
import { adoptStyles } from './theme.js';

const KEYS = 'Arrow keys select a vertex, or with Shift move it. Plus and minus zoom, and 0 fits.';
/** What a picture is drawn for while its container is hidden. */
const NOMINAL_SIZE = { width: 800, height: 500 };

export interface Tools {
  /** Returns the names that match, best first. */
  find(text: string): string[];
  zoomBy(factor: number): void;
  fit(): void;
}

let frameCount = 0;

/** The view's elements: the stage that holds the picture, a note on the selection, and the toolbar. */
export class Frame {
  readonly stage: HTMLDivElement;
  readonly #root = create('div').attr('class', 'motif-view');
  readonly #note: Selection<HTMLParagraphElement, undefined, null, undefined>;
  readonly #resizes: ResizeObserver | undefined;

  constructor(container: Element, onResize: () => void) {
    this.stage = this.#root
      .append('div')
      .attr('class', 'stage')
      .attr('tabindex', 0)
      .attr('role', 'application')
      .attr('aria-roledescription', 'graph')
      .node() as HTMLDivElement;
    this.#note = this.#root.append('p').attr('class', 'note').attr('aria-live', 'polite');
    this.describe('No graph');
    container.append(this.#root.node() as Element);

    adoptStyles(container, VIEW_STYLES);
    if (typeof ResizeObserver === 'undefined') return;
    this.#resizes = new ResizeObserver(() => {
      // The container may have joined a page only now.
      adoptStyles(container, VIEW_STYLES);
      onResize();
    });
    this.#resizes.observe(this.stage);
  }

  get size(): Size {
    const { clientWidth: width, clientHeight: height } = this.stage;
    return width > 0 && height > 0 ? { width, height } : NOMINAL_SIZE;
  }

  get theme(): Theme {
    const { color, backgroundColor } = getComputedStyle(this.stage);
    return { ink: color || '#000000', paper: backgroundColor || '#ffffff' };
  }

  addToolbar(tools: Tools): void {
    const bar = this.#root.append('div').attr('class', 'tools');
    const listId = `motif-view-matches-${++frameCount}`;
    const matches = bar.append('datalist').attr('id', listId);
    bar
      .append('input')
      .attr('type', 'search')
      .attr('list', listId)
      .attr('placeholder', 'Find a vertex')
      .attr('aria-label', 'Find a vertex')
      .on('input', function () {
        const names = tools.find(this.value);
        this.ariaInvalid = String(this.value.trim() !== '' && names.length === 0);
        const options = matches.selectAll('option').data(names.slice(0, 8)).join('option');
        options.attr('value', (name) => name);
      });

    const buttons = [
      { name: 'Zoom out', icon: 'M4 9h10', act: () => tools.zoomBy(1 / 1.6) },
      { name: 'Zoom in', icon: 'M4 9h10M9 4v10', act: () => tools.zoomBy(1.6) },
      { name: 'Fit to view', icon: 'M3 7V3h4M11 3h4v4M15 11v4h-4M7 15H3v-4', act: () => tools.fit() },
    ];
    for (const { name, icon, act } of buttons) {
      const button = bar.append('button').attr('type', 'button').attr('aria-label', name).attr('title', name);
      button.on('click', act).append('svg').attr('viewBox', '0 0 18 18').append('path').attr('d', icon);
    }
  }

  describe(summary: string): void {
    this.stage.ariaLabel = `${summary}. ${KEYS}`;
  }

  /** `isHigh` puts the note at the top, clear of a vertex near the bottom. */
  showNote(note?: { title: string; text: string; isHigh: boolean }): void {
    this.#note.text('');
    if (!note) return;
    this.#note.classed('high', note.isHigh).append('strong').text(note.title);
    this.#note.append('span').text(` ${note.text}`);
  }

  paint(scene: Scene, surface: 'svg' | 'canvas'): void {
    if (this.stage.firstElementChild?.localName !== surface) {
      select(this.stage).text('').append(surface).attr('aria-hidden', true);
    }
    const element = this.stage.firstElementChild;
    if (element instanceof HTMLCanvasElement) paintCanvas(element, scene, Math.min(devicePixelRatio, 2));
    else paintSvg(element as SVGSVGElement, scene);
  }

  remove(): void {
    this.#resizes?.disconnect();
    this.#root.remove();
  }
}
