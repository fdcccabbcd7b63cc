import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

const CROSS = 'm4 4 8 8m0-8-8 8';
const MORE_ITEMS = 50;

export function IconButton(props: { label: string; path?: string; onClick(event: MouseEvent): void }): VNode {
  return (
    <button type="button" class="icon" aria-label={props.label} title={props.label} onClick={props.onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={props.path ?? CROSS} />
      </svg>
    </button>
  );
}

/** The first items of a list, and a button for more of them if there are any. */
export function useMore<Item>(items: readonly Item[], first: number): [Item[], VNode | null] {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  const button = (
    <button type="button" class="link" onClick={() => setCount(count + MORE_ITEMS)}>
      Show more ({left.toLocaleString('en')} left)
    </button>
  );
  return [items.slice(0, count), left > 0 ? button : null];
}
