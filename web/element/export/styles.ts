import { TOKENS } from '../../view/paint/theme.js';

export const FIGURE_STYLES = `
.figure-dialog {
  ${TOKENS}
  width: 1180px;
  max-width: calc(100% - 24px);
  max-height: calc(100% - 24px);
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 14px;
  box-shadow: 0 16px 50px #00000030;
  scroll-padding-bottom: 90px;
  text-align: start;
  accent-color: var(--accent);
  &::backdrop { background: #00000055; }
  > div { display: grid; grid-template-columns: minmax(0, 1fr); }
  .title { display: flex; justify-content: space-between; align-items: center; padding: 14px 20px; }
  h2 { margin: 0; font-size: 18px; font-weight: 600; }
  .sheet {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    min-height: 240px;
    padding: 12px;
    background: color-mix(in srgb, var(--ink) 8%, var(--paper));
    > svg { width: auto; height: auto; max-width: 100%; max-height: 100%; filter: drop-shadow(0 1px 3px #00000030); }
  }
  .choices { display: flex; flex-direction: column; gap: 12px; padding: 14px 20px 0; }
  .wording { display: flex; flex: auto; flex-direction: column; }
  textarea {
    flex: auto;
    padding: 8px 10px;
    border: 1px solid var(--line);
    border-radius: 7px;
    font: inherit;
    font-size: 13px;
    color: inherit;
    background: var(--paper);
    resize: none;
  }
  .saves {
    position: sticky;
    bottom: 0;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
    margin: -6px -4px 0;
    padding: 6px 4px 20px;
    background: var(--paper);
    > p { grid-column: span 2; overflow-wrap: anywhere; }
    > button { height: 36px; }
  }

  @media (width >= 760px) {
    > div { grid-template: auto 1fr / minmax(0, 1fr) 320px; }
    .sheet { grid-area: 1 / 1 / 3 / 2; height: min(720px, 100svh - 26px); min-height: 100%; padding: 24px; }
    .choices { padding-top: 0; }
  }
}`;
