/** Presenters' clickers send these. */
const PAGING_KEYS = ['PageUp', 'PageDown'];

const isField = (target: unknown): boolean =>
  target instanceof Element && target.matches('input, select, textarea');

function isForPage(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey } = event;
  const [target] = event.composedPath();
  if (key === 'Tab') return true;
  if (event.defaultPrevented || isField(target)) return false;
  return ctrlKey || metaKey || PAGING_KEYS.includes(key);
}

/** Whether the browser has a use for Escape here: to close a dialog, or to leave off typing. */
const isEscapeTaken = (event: KeyboardEvent): boolean =>
  event.defaultPrevented ||
  event.isComposing ||
  event
    .composedPath()
    .some(
      (node) =>
        node instanceof Element &&
        node.getRootNode() !== node.ownerDocument &&
        node.matches('dialog, [type=search]:not(:placeholder-shown)'),
    );

/** Keeps what is typed in the widget from the page's shortcuts. An Escape with nothing to undo leaves it. */
export function containKeys(widget: HTMLElement): void {
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    widget.addEventListener(type, (event) => isForPage(event) || event.stopPropagation());
  }
  widget.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !isEscapeTaken(event)) (event.composedPath()[0] as HTMLElement).blur();
  });
}
