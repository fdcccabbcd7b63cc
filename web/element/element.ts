import { h, render } from 'preact';
import type { Result, SavedResult } from '../formats/types.js';
import type { GraphInput } from '../types.js';
import type { GraphView } from '../view/graph-view.js';
import { adoptStyles } from '../view/paint/theme.js';
import * as attributes from './attributes.js';
import { previewInBackground, readInBackground } from './reading/background.js';
import { Session } from './session.js';
import { graphInMarkup } from './source.js';
import { standingOf } from './standing.js';
import { WIDGET_STYLES } from './styles/index.js';
import type { ListenerMethod, Mode, SolverOptions } from './types.js';
import { Widget } from './ui/widget.js';

const { DISPLAY_ATTRIBUTES, SOLVER_ATTRIBUTES, SOURCE_ATTRIBUTES } = attributes;

// Without a DOM the class can still be imported.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/** <motif-clustering>: a graph, its communities, and controls to explore them. */
export class MotifClusteringElement extends Base {
  static readonly observedAttributes = [...SOURCE_ATTRIBUTES, ...SOLVER_ATTRIBUTES, ...DISPLAY_ATTRIBUTES];

  /** Reads a file off the main thread: a saved result for `restore`, or else `{ graph }`. */
  static readonly read = readInBackground;

  /** How `read` would take a table: its first rows, each column's role, and the other readings. */
  static readonly preview = previewInBackground;

  declare addEventListener: ListenerMethod<AddEventListenerOptions> & HTMLElement['addEventListener'];
  declare removeEventListener: ListenerMethod<EventListenerOptions> & HTMLElement['removeEventListener'];

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #session = new Session({
    onChange: () => this.#render(),
    onResult: (detail) =>
      this.dispatchEvent(new CustomEvent('result', { detail, bubbles: true, composed: true })),
    onError: (detail) => this.dispatchEvent(new CustomEvent('error', { detail })),
  });
  readonly #visibility = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start(),
    { rootMargin: '200px' },
  );
  #hasStarted = false;
  #isRenderDue = false;
  /** Whether the graph is to come from the markup, and has not been read yet. */
  #isMarkupUnread = true;
  #loading: AbortController | undefined;
  #ownOptions: SolverOptions = {};
  #controls = new Set<attributes.Control>();
  #cuts: attributes.Cut[] = [];
  #view: GraphView | null = null;

  constructor() {
    super();
    const onTextChange = (): unknown => this.matches('[sample], [src]') || this.#readMarkup();
    new MutationObserver(onTextChange).observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** The graph on show. Setting it overrides the markup, until that changes. */
  get graph(): GraphInput | null {
    return this.#session.subject?.graph ?? null;
  }

  set graph(graph: GraphInput | null) {
    if (!graph) {
      this.#readMarkup();
      return;
    }
    this.#isMarkupUnread = false;
    this.#loading?.abort();
    this.#take(graph);
  }

  /** The present mode, which the reader may have changed. */
  get mode(): Mode {
    return this.#session.mode;
  }

  set mode(mode: Mode) {
    this.setAttribute('mode', mode);
  }

  /** The present options of the mode's solver. Those that you set override the attributes. */
  get options(): SolverOptions {
    return { ...this.#session.options[this.mode] };
  }

  set options(options: SolverOptions) {
    this.#ownOptions = { ...options };
    this.#configure();
  }

  /** The result on show. Null if there is none yet. */
  get result(): Result | null {
    return this.#session.standing?.result ?? null;
  }

  /** The picture, for its exports and its selection. Null until the element has been seen. */
  get view(): GraphView | null {
    return this.#view;
  }

  /** Ends the run, and shows its best answer so far. */
  stop(): void {
    this.#session.stop();
  }

  /** Shows what `readResult` gave, without solving again. */
  restore({ graph, result }: SavedResult): void {
    this.graph = graph;
    this.mode = standingOf(result).mode;
    this.options = result.settings;
    this.#session.accept(result);
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor.
    for (const name of ['graph', 'mode', 'options'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    adoptStyles(this.#root, WIDGET_STYLES);
    this.#visibility.observe(this);
  }

  disconnectedCallback(): void {
    this.#visibility.disconnect();
    this.#hasStarted = false;
    this.#session.setActive(false);
  }

  attributeChangedCallback(name: string): void {
    if (SOURCE_ATTRIBUTES.includes(name)) this.#readMarkup();
    else if (SOLVER_ATTRIBUTES.includes(name)) this.#configure();
    else if (this.#hasStarted) this.#readDisplay();
  }

  #start(): void {
    this.#visibility.disconnect();
    this.#hasStarted = true;
    this.#session.setActive(true);
    this.#readDisplay();
    if (this.#isMarkupUnread) this.#readMarkup();
  }

  #configure(): void {
    this.#session.attempt('settings', () => {
      const mode = attributes.readMode(this);
      this.#session.reset(mode, Object.assign(attributes.readOptions(this, mode), this.#ownOptions));
    });
  }

  #readDisplay(): void {
    this.#session.attempt('display', () => {
      this.#controls = attributes.readControls(this);
      this.#cuts = attributes.readCuts(this);
    });
  }

  #readMarkup(): void {
    this.#loading?.abort();
    this.#isMarkupUnread = !this.#hasStarted;
    if (!this.#hasStarted) return;
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    graphInMarkup(this, signal).then(
      (graph) => !signal.aborted && graph && this.#take(graph),
      (error) => !signal.aborted && this.#session.report('graph', error),
    );
  }

  #take(graph: GraphInput): void {
    this.#session.attempt('graph', () => this.#session.setGraph(graph));
  }

  #render(): void {
    if (this.#isRenderDue) return;
    this.#isRenderDue = true;
    queueMicrotask(() => {
      this.#isRenderDue = false;
      const onView = (view: GraphView | null): void => {
        this.#view = view;
      };
      const props = { session: this.#session, controls: this.#controls, cuts: this.#cuts, onView };
      render(this.#hasStarted ? h(Widget, props) : null, this.#root);
    });
  }
}
