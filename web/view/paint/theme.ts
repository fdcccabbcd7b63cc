import { FONT_FAMILY, type Theme } from '../scene/scene.js';

export const THEMES: Record<'light' | 'dark', Theme> = {
  light: { ink: '#1b1f26', paper: '#ffffff' },
  dark: { ink: '#e9ebef', paper: '#16191e' },
};

/**
 * The colours of the view and the widget. They follow the page's `color-scheme`, and a page overrides them
 * through the --motif-* properties.
 */
export const TOKENS = `
  --ink: var(--motif-ink, light-dark(${THEMES.light.ink}, ${THEMES.dark.ink}));
  --paper: var(--motif-paper, light-dark(${THEMES.light.paper}, ${THEMES.dark.paper}));
  --accent: var(--motif-accent, light-dark(#1766a8, #7dbdf2));
  --muted: color-mix(in srgb, var(--ink) 70%, var(--paper));
  --line: color-mix(in srgb, var(--ink) 14%, var(--paper));
  --wash: color-mix(in srgb, var(--ink) 4%, var(--paper));
  font: 400 14px / 1.45 ${FONT_FAMILY};
  color: var(--ink);
  background: var(--paper);
`;

const sheets = new Map<string, CSSStyleSheet>();

/** A browser without `light-dark()` gets the light colours, and form controls to match. */
function withFallback(css: string): string {
  if (globalThis.CSS?.supports?.('color', 'light-dark(red, red)')) return css;
  return css
    .replace(/light-dark\(([^,()]+),[^,()]+\)/g, '$1')
    .replace(/color-scheme: dark/g, 'color-scheme: light')
    .replaceAll('--paper:', 'color-scheme: light; --paper:');
}

/** Styles the document or shadow root that holds the node. No content security policy forbids this way. */
export function adoptStyles(node: Node, css: string): void {
  const root = node.getRootNode();
  if (!(root instanceof Document || root instanceof ShadowRoot)) return;
  // Simulated pages, such as jsdom's, have none.
  if (!root.adoptedStyleSheets) return;
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(withFallback(css));
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
