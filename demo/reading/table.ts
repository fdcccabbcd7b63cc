// A table's first rows, with a menu of roles above each column.
import type { Layout } from 'motif-clustering';
import { byId, make } from '../dom.js';
import type { Preview } from './attempt.js';
import { type Role, roleTitles, withRole } from './roles.js';

const MOST_COLUMNS = 40;
const MOST_CHARACTERS = 80;

const clipped = (text = ''): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

export class RoleTable {
  readonly #frame: HTMLElement;
  readonly #table = make('table');
  readonly #onChange: (roles: Role[]) => void;
  #content = '';
  #roles: Role[] = [];
  /** Arrow keys pass through a menu's roles on the way to one, and those must not unseat other columns. */
  #beforeMenu: Role[] | undefined;

  constructor(id: string, onChange: (roles: Role[]) => void) {
    this.#frame = byId(id, HTMLElement);
    this.#frame.append(this.#table);
    this.#onChange = onChange;

    this.#table.addEventListener('focusout', () => {
      this.#beforeMenu = undefined;
    });
  }

  show(preview: Preview | undefined, layout: Layout | undefined, title: string): void {
    const { columns = [], rows = [] } = preview ?? {};
    const names = columns.map(({ name }) => name);
    const content = JSON.stringify([names, rows, roleTitles(layout)]);
    // The menus stay where they can, and so keep the focus.
    if (content !== this.#content) this.#build(names, rows, layout);
    this.#content = content;
    const extent = columns.length > MOST_COLUMNS ? `, in ${MOST_COLUMNS} of ${columns.length} columns` : '';
    this.#table.createCaption().textContent = title + extent;
    this.#frame.hidden = columns.length === 0;
    this.#mark(columns.map(({ role }) => role));
  }

  #build(allNames: (string | undefined)[], rows: Preview['rows'], layout: Layout | undefined): void {
    const names = allNames.slice(0, MOST_COLUMNS).map((name, at) => clipped(name) || `Column ${at + 1}`);
    const menus = make('tr', ...names.map((name, at) => make('td', this.#menu(name, at, layout))));
    const header = make('tr', ...names.map((name) => make('th', name)));
    const body = rows.map(({ cells }) => make('tr', ...names.map((_, at) => make('td', clipped(cells[at])))));
    this.#beforeMenu = undefined;
    this.#table.replaceChildren(make('thead', menus, header), make('tbody', ...body));
  }

  #menu(name: string, column: number, layout: Layout | undefined): HTMLSelectElement {
    const roles = Object.entries(roleTitles(layout)).map(([role, title]) => new Option(title, role));
    const menu = make('select', ...roles);
    menu.ariaLabel = `Role of ${name}`;
    menu.addEventListener('change', () => {
      const before = this.#beforeMenu ?? this.#roles;
      this.#beforeMenu = document.activeElement === menu ? before : undefined;
      this.#mark(withRole(before, column, menu.value as Role, layout));
      this.#onChange(this.#roles);
    });
    return menu;
  }

  #mark(roles: Role[]): void {
    this.#roles = roles;
    for (const [at, menu] of [...this.#table.querySelectorAll('select')].entries())
      menu.value = roles[at] ?? '';
    for (const { cells } of this.#table.rows)
      for (const cell of cells) cell.dataset.role = roles[cell.cellIndex];
  }
}
