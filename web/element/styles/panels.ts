export const PANEL_STYLES = `
.verdict {
  display: flex;
  align-items: center;
  gap: 16px;
  .words { position: relative; flex: 1; min-width: 0; min-height: 50px; }
  .headline { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 10px; }
  strong { font-size: 19px; font-weight: 600; letter-spacing: -0.015em; }
  .figures { font-size: 13px; color: var(--muted); font-variant-numeric: tabular-nums; }
  .running { position: absolute; inset: 0; background: var(--paper); }
  .running p { white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  /* A quick run is over before these appear, so that nothing flickers. */
  .running, &:has(.running) > .action { animation: appear 0s 250ms backwards; }
}
@keyframes appear { from { opacity: 0; } }
.badge { padding: 2px 9px; border-radius: 11px; font-size: 12.5px; font-weight: 500; background: var(--line); }
.badge.proved { color: light-dark(#0b6647, #8fe3c0); background: color-mix(in srgb, #009e73 16%, var(--paper)); }
progress { position: absolute; z-index: 1; bottom: -3px; width: 100%; height: 2px; border: 0; appearance: none; background: var(--line); }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: var(--accent); }
progress::-moz-progress-bar { background: var(--accent); }
.problem {
  margin-bottom: 12px;
  padding: 8px 12px;
  border-radius: 8px;
  overflow-wrap: anywhere;
  background: color-mix(in srgb, #e0405a 13%, var(--paper));
}

.plot {
  svg { display: block; width: 100%; max-width: 290px; overflow: visible; }
  path { fill: none; stroke-width: 1.75; stroke-linejoin: round; }
  .grid { stroke: var(--line); stroke-width: 1; }
  .best { stroke: var(--accent); --key: solid var(--accent); }
  .other { stroke: #d98200; stroke-dasharray: 4 2.5; --key: dashed #d98200; }
  circle { fill: var(--accent); }
  text { font-size: 10.5px; text-anchor: end; fill: var(--muted); }
  .start { text-anchor: start; }
  .key { margin-right: 14px; }
  .key::before { content: ''; display: inline-block; width: 14px; margin: 0 6px 3px 0; border-top: 2px var(--key); }
}

table { width: 100%; border-collapse: collapse; }
th, td { padding: 7px 20px 7px 0; text-align: start; vertical-align: baseline; }
thead th { padding-top: 0; font-weight: 600; }
tbody tr { border-top: 1px solid var(--line); }
:is(th, td):nth-child(2) { text-align: end; font-variant-numeric: tabular-nums; }
td:last-child { width: 100%; padding-right: 0; color: var(--muted); overflow-wrap: anywhere; }
th .chip { white-space: nowrap; }
th .chip i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 50%; vertical-align: -0.5px; }
.facts {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  dl .row { padding: 2px 0; }
  dt, label { color: var(--muted); }
  dd { font-variant-numeric: tabular-nums; }
  .hint { order: 1; }
}

.walk {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
  gap: 12px 24px;
  margin-top: 12px;
  .picture { min-height: 320px; }
}
.story {
  grid-column: 1 / -1;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: start;
  gap: 8px;
  /* The buttons share the title's line, so that they stay put as the text changes. */
  > div { grid-area: 1 / 1 / 2 / 4; min-height: 7em; overflow-wrap: anywhere; }
  > button { grid-area: 1 / 2; }
  > button + button { grid-column: 3; }
  .caption { margin-bottom: 4px; line-height: 32px; }
  p { max-width: 52em; }
}
@container (min-width: 640px) {
  .walk { grid-template-columns: minmax(0, 3fr) minmax(0, 2.4fr); }
}
.heat-map {
  text-align: center;
  svg { display: block; width: 100%; max-height: 420px; margin-bottom: 6px; }
  .cells { fill: var(--accent); }
  text { text-anchor: end; fill: var(--muted); }
  .row { fill: none; stroke: var(--ink); stroke-width: 1.5; vector-effect: non-scaling-stroke; }
  circle { fill: var(--paper); }
  i { display: inline-block; width: 80px; height: 8px; margin: 0 4px; background: linear-gradient(90deg, var(--accent), var(--wash)); }
}`;
