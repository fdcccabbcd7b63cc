import { TOKENS } from '../../view/paint/theme.js';

export const LAYOUT_STYLES = `
:host {
  --picture-height: var(--motif-height, 420px);
  display: block;
  /* A size container takes no width from its content, so it would collapse in a flex row. */
  width: 100%;
  container-type: inline-size;
  /* Holds the place of a widget that has not started, so that those below it stay out of sight. */
  min-height: var(--picture-height);
}
:host([hidden]) { display: none; }
:host([theme='light']) { color-scheme: light; }
:host([theme='dark']) { color-scheme: dark; }

*, ::before, ::after { box-sizing: border-box; }
ul { list-style: none; }
p, figure, fieldset, legend, dl, dd, ul { margin: 0; padding: 0; border: 0; min-width: 0; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.hint { font-size: 12px; color: var(--muted); }
.caption { font-weight: 600; }

.widget {
  ${TOKENS}
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  border: 1px solid var(--line);
  border-radius: 14px;
  overflow: clip;
  text-align: start;
  accent-color: var(--accent);
}
.head { padding: 14px 18px 0; }
.scene { display: flex; flex-wrap: wrap; container-type: inline-size; > * { flex: 1 1 100%; min-width: 0; } }
/* What the head grows by comes out of the picture, whose tools then stay in the window. */
.head:has(.trail) + .scene { --taken: 20px; }
.head:has(.remark) + .scene { --taken: 44px; }
.picture {
  display: grid;
  min-height: min(var(--picture-height) - var(--taken, 0px), 125cqw);
  > p { place-self: center; padding: 24px; }
}
.controls {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(250px, 100%), 1fr));
  align-content: start;
  gap: 18px 32px;
  padding: 16px 18px;
  border-top: 1px solid var(--line);
  background: var(--wash);
  &:empty { display: none; }
}
.details, .steps, .warnings { padding: 16px 18px; border-top: 1px solid var(--line); }
.warnings { padding-block: 8px; overflow-wrap: anywhere; }
.details, .stack { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 20px 48px; }

@container (min-width: 760px) {
  .sided {
    grid-template-columns: 308px minmax(0, 1fr);
    grid-template-rows: auto 1fr;
    /* The picture then keeps its size when the controls unfold. */
    &.tall { grid-template-rows: repeat(4, auto) 1fr; }
    > * { grid-column: 2; padding-inline: 22px; }
    > .picture, > .scene { padding: 0; }
    /* The same words stand above the picture, in sight. */
    .rules .problem { display: none; }
    > .scene { scroll-margin-top: 90px; }
    > .controls { grid-area: 1 / 1 / 6 / 2; padding: 18px; border-top: 0; border-right: 1px solid var(--line); }
  }
  .stack { grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); align-items: start; }
}
@container (min-width: 1400px) {
  .details { grid-template-columns: minmax(0, 1fr) 280px; }
}

/* Paper takes the answer, and none of the means to change it. */
@media print {
  .scene { break-inside: avoid; }
  .widget { display: block; color-scheme: light; overflow: visible; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
  .controls, .action, .link, .icon, .aside .foot, details:not([open]) { display: none; }
  .head { break-after: avoid; }
  .facts, tr { break-inside: avoid; }
}`;
