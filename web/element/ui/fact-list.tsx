import type { ComponentChildren, VNode } from 'preact';
import { figure } from '../../words.js';

/** Null leaves the fact out, and undefined shows that it is awaited. */
export type Fact = readonly [name: string, value: number | string | null | undefined];

export const inWords = (value: Fact[1]): string =>
  typeof value === 'number' ? figure(Math.abs(value) < 1e-9 ? 0 : value, 3) : (value ?? '…');

export function FactList(props: {
  title?: string;
  facts: readonly Fact[];
  children?: ComponentChildren;
}): VNode {
  return (
    <div class="facts">
      {props.title && <p class="caption">{props.title}</p>}
      {props.children}
      <dl>
        {props.facts.map(
          ([name, value]) =>
            value !== null && (
              <div key={name} class="row">
                <dt>{name}</dt>
                <dd>{inWords(value)}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}
