import { NEGATIVE_COLOR } from '../../view/content/palette.js';

export const ASIDE_STYLES = `
.aside {
  display: flex;
  flex-direction: column;
  gap: 14px;
  padding: 14px 18px;
  border-top: 1px solid var(--line);
  outline: none;
  overflow-wrap: anywhere;
  > * { flex: none; }
  > .link { align-self: start; margin-top: -10px; }
  .title { display: flex; flex-wrap: wrap; align-items: center; margin: -4px -6px -10px 0; }
  .title > .caption { flex: 1; }
  .title > .swatch { margin-right: 7px; }
  .title > input {
    flex: 0 0 100%;
    min-width: 0;
    margin-left: -6px;
    padding: 1px 5px;
    border: 1px solid transparent;
    border-radius: 7px;
    font-size: 19px;
    font-weight: 600;
    letter-spacing: -0.015em;
    text-overflow: ellipsis;
    background: none;
    &:not(:focus) { text-decoration: underline dotted var(--muted) 1px; text-underline-offset: 4px; }
    &:hover { border-color: var(--line); }
  }
  .caption .hint { margin-left: 2px; font-weight: 400; }
  .part > .caption { margin-bottom: 4px; }
  .facts { font-size: 13px; }
  .foot > .action { width: 100%; }
}
.bar {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 44px 2.9em;
  align-items: center;
  gap: 8px;
  min-height: 24px;
  font-size: 13px;
  .meter { height: 6px; border-radius: 3px; background: var(--line); }
  .meter i { display: block; height: 100%; border-radius: 3px; background: var(--accent); }
  .meter .negative { background: ${NEGATIVE_COLOR}; }
  .amount { text-align: end; white-space: nowrap; font-variant-numeric: tabular-nums; }
}
.memberships .legend { min-height: 2lh; }
.matrix {
  container-type: inline-size;
  margin: -8px -6px 0;
  font-size: 12px;
  button { display: flex; flex-wrap: wrap; gap: 0 6px; width: 100%; padding: 3px 6px 5px; border-radius: 5px; text-align: start; }
  button:hover { background: var(--wash); }
  button[aria-pressed='true'] { background: color-mix(in srgb, var(--accent) 16%, var(--paper)); }
  b { font-weight: 600; font-variant-numeric: tabular-nums; }
  .name { flex: 1; }
  svg { width: 100%; height: 12px; background: color-mix(in srgb, var(--ink) 6%, transparent); }
  .names { display: flex; align-items: end; padding: 0 6px 3px; font-size: min(10px, (100cqw - 38px) / var(--columns)); line-height: 1; color: var(--muted); }
  .names span { flex: 1; display: flex; align-items: center; width: 0; writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; }
  .names .member { font-weight: 700; color: var(--accent); }
  &.dense {
    font-size: 10px;
    line-height: 12px;
    button { flex-wrap: nowrap; align-items: center; padding-block: 1px; }
    b { flex: 0 0 20px; font-weight: 400; text-align: end; }
    svg { min-width: 0; height: 10px; }
    .name { display: none; }
    [aria-pressed='true'] svg { color: var(--accent); }
    .names { padding-left: 32px; }
  }
}
@media (pointer: coarse) {
  .matrix.dense button { padding-block: 6px; }
}
@container (min-width: 600px) {
  .scene > .picture { flex: 1 1 0; }
  .scene > .aside {
    flex: 0 0 clamp(280px, 29cqw, 340px);
    margin: 8px 12px 12px 4px;
    border: 1px solid var(--line);
    border-radius: 11px;
    /* The picture sets the height. */
    contain: size;
    overflow-y: auto;
    scrollbar-width: thin;
    .foot { position: sticky; bottom: -14px; margin: auto -18px -14px; padding: 16px 18px 14px; background: linear-gradient(transparent, var(--paper) 14px); }
    &.memberships { flex-basis: clamp(300px, 37cqw, 440px); }
  }
}`;
