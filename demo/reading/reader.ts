// Reads the user's files onto the stage, says how, and reads them again as the user directs.
import type { ReadOptions } from 'motif-clustering';
import { byId, make, onClick } from '../dom.js';
import { type Stage, summarise } from '../stage.js';
import { type Attempt, attemptToRead, type Choice, choicesOf, type Preview, statementOf } from './attempt.js';
import { Fields } from './fields.js';
import { missingRole, optionsFor, type Role, roleTitles } from './roles.js';
import { RoleTable } from './table.js';

/** A table that passes for one of vertices may yet be given the roles of edges. */
function edgeReading(preview: Preview | undefined): ReadOptions {
  const options = preview?.readings[0]?.options ?? {};
  return options.layout === 'vertices' ? { ...options, layout: 'edges' } : options;
}

export class Reader {
  readonly #stage: Stage;
  readonly #panel = byId('reading', HTMLDetailsElement);
  readonly #choices = byId('choices', HTMLElement);
  readonly #edges = new RoleTable('edge-rows', (roles) => this.#assign(roles));
  readonly #vertices = new RoleTable('vertex-rows', (roles) =>
    this.#reread({ ...this.#options, id: roles.indexOf('source') + 1 || undefined }),
  );
  readonly #fields = new Fields((edit) => this.#reread(edit(this.#options)));
  readonly #buttons = new Map<ReadOptions, HTMLButtonElement>();
  #files: File[] = [];
  /** The latest that the user asked for. */
  #options: ReadOptions = {};
  #shown: Attempt | undefined;
  /** The attempt whose graph is on the stage, if it is of these files. */
  #staged: Attempt | undefined;
  #pending = new AbortController();

  constructor(stage: Stage) {
    this.#stage = stage;
    onClick('undo-reading', () => {
      this.#pending.abort();
      if (this.#staged) this.#show(this.#staged);
      this.#focus();
    });
    onClick('reset-reading', () => {
      this.#focus();
      void this.#reread({});
    });
  }

  get #name(): string {
    return this.#files.map(({ name }) => name).join(', ');
  }

  async open(files: File[]): Promise<void> {
    this.#files = files;
    this.#shown = this.#staged = undefined;
    this.#panel.hidden = true;
    this.#stage.complain('');
    this.#offer([]);
    const attempt = await this.#read({});
    if (!attempt?.problem) return;
    if (attempt.isAmbiguous) {
      this.#panel.open = true;
      this.#focus();
    } else {
      this.#stage.complain(`Could not read “${this.#name}”. ${attempt.problem}`);
      this.#report('');
    }
  }

  #focus(): void {
    this.#panel.querySelector('summary')?.focus();
  }

  async #reread(options: ReadOptions): Promise<void> {
    this.#stage.complain('');
    // The readings on offer are those of one sheet, split in one way.
    const offered = [...this.#buttons.keys()];
    const isAlike = ({ sheet, format, delimiter }: ReadOptions): boolean =>
      sheet === options.sheet && format === options.format && delimiter === options.delimiter;
    if (!offered.some(isAlike)) this.#offer([]);
    await this.#read(options);
  }

  /** Gives nothing for a saved result, or if something else has been asked for since. */
  async #read(options: ReadOptions): Promise<Attempt | undefined> {
    this.#pending.abort();
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    this.#options = options;
    this.#panel.ariaBusy = 'true';
    const { source } = this.#stage;
    const attempt = await attemptToRead(this.#files, options, signal);
    if (signal.aborted || this.#stage.source !== source) return undefined;
    if ('result' in attempt) {
      this.#stage.restore({ name: this.#name, graph: attempt.graph }, attempt);
      return undefined;
    }
    const { graph, preview } = attempt;
    if (graph) {
      // The statement says this already.
      const warnings = graph.warnings.filter((text) => text !== `Read as ${preview?.readings[0]?.meaning}.`);
      this.#stage.show({ name: this.#name, graph: { ...graph, warnings } });
      this.#staged = attempt;
    }
    const choices = choicesOf(attempt);
    if (choices.length > 0) this.#offer(choices);
    // A failed attempt has not got as far as detecting the ids.
    const staged = this.#staged;
    const keepsIds = staged && !graph && staged.options.sheet === options.sheet && options.id === undefined;
    const vertices = keepsIds ? staged.vertices : attempt.vertices;
    this.#show({ ...attempt, vertices, preview: preview ?? this.#shown?.preview });
    return attempt;
  }

  #assign(roles: Role[]): void {
    const shown = edgeReading(this.#shown?.preview);
    const missing = missingRole(roles, shown.layout);
    if (missing) {
      this.#pending.abort();
      this.#report(`Now choose a column as “${roleTitles(shown.layout)[missing]}”.`, 'question');
    } else void this.#reread(optionsFor(roles, this.#options, shown));
  }

  #offer(choices: Choice[]): void {
    this.#buttons.clear();
    for (const { title, options } of choices) {
      const button = make('button', title);
      button.addEventListener('click', () => this.#reread(options));
      this.#buttons.set(options, button);
    }
    this.#choices.replaceChildren(...this.#buttons.values());
    this.#choices.hidden = choices.length === 0;
  }

  #show(attempt: Attempt): void {
    const { options, preview, vertices, graph, problem = '', isAmbiguous } = attempt;
    const staged = this.#staged;
    this.#shown = attempt;
    this.#options = options;
    this.#panel.hidden = false;
    byId('statement', HTMLElement).textContent = staged?.graph
      ? statementOf(staged.graph, staged.preview)
      : `How should “${this.#name}” be read?`;
    for (const [offered, button] of this.#buttons) button.ariaPressed = String(offered === options);
    this.#edges.show(preview, edgeReading(preview).layout, vertices ? 'The first edges' : 'The first rows');
    this.#vertices.show(vertices, 'vertices', 'The first vertices');
    byId('reset-reading', HTMLButtonElement).hidden = Object.values(options).every(
      (value) => value === undefined,
    );
    this.#fields.show(attempt);
    if (graph) this.#report(`This gives ${summarise(graph)}.`);
    else this.#report(problem, isAmbiguous ? 'question' : 'problem');
  }

  #report(message: string, trouble?: 'question' | 'problem'): void {
    const canUndo = trouble !== undefined && this.#staged !== undefined;
    const outcome = byId('outcome', HTMLElement);
    outcome.textContent = canUndo ? `${message} The graph below is unchanged.` : message;
    outcome.className = trouble ?? '';
    byId('undo-reading', HTMLButtonElement).hidden = !canUndo;
    this.#panel.ariaBusy = 'false';
  }
}
