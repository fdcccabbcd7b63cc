export const TABLE_STYLES = `
.swatch { flex: none; width: 10px; height: 10px; border-radius: 50%; forced-color-adjust: none; }
.name { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.tag {
  display: flex;
  align-items: baseline;
  gap: 6px;
  min-width: 0;
  max-width: 100%;
  font-weight: 400;
  b { flex: none; font-weight: 600; font-variant-numeric: tabular-nums; }
  /* The whole row answers to its button. */
  &::after { content: ''; position: absolute; inset: 0 -8px; border-radius: 6px; }
  &:hover::after { background: color-mix(in srgb, var(--ink) 5%, transparent); }
  &[aria-pressed='true']::after { background: color-mix(in srgb, var(--accent) 10%, transparent); }
}
.pressable { position: relative; }
/* Above the button's reach, so that names can be copied. */
.communities td:last-child { position: relative; cursor: pointer; }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 0; text-align: start; vertical-align: baseline; }
thead th { font-weight: 600; }
tbody tr { border-top: 1px solid var(--line); }
.communities, .matches {
  /* Where a table is narrow, its last column goes on a line of its own. */
  tr { display: grid; grid-template-columns: minmax(0, 1fr) auto; column-gap: 16px; padding: 7px 0; }
  thead tr { padding-top: 0; }
  tr > :nth-child(2) { text-align: end; font-variant-numeric: tabular-nums; }
  td:last-child { grid-column: 1 / -1; font-size: 13px; color: var(--muted); overflow-wrap: anywhere; }
  thead th:last-child { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
}
@container (min-width: 620px) {
  .communities {
    tr { grid-template-columns: minmax(0, 13em) 3.2em minmax(0, 1fr); align-items: baseline; }
    td:last-child { grid-column: auto; font-size: inherit; }
    thead th:last-child { all: unset; font-weight: 600; }
  }
}
.matches {
  font-size: 13px;
  tr { grid-template-columns: minmax(0, 1fr) fit-content(55%); }
  td:nth-child(2) { overflow-wrap: anywhere; }
  td:last-child { font-size: 12px; }
}`;
