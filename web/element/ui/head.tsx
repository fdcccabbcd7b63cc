import type { VNode } from 'preact';
import type { Session } from '../session.js';
import type { PanelProps } from './model.js';
import { Verdict } from './verdict.js';

export function Problems({ session }: { session: Session }): VNode {
  return (
    <div role="alert">
      {[...session.problems].map(([concern, message]) => (
        <p key={concern} class="problem">
          {message}
        </p>
      ))}
    </div>
  );
}

/** What stands above the picture, with or without a graph. */
export function Head({ session }: Omit<PanelProps, 'subject'>): VNode {
  return (
    <div class="head">
      <Verdict session={session} />
      <Problems session={session} />
    </div>
  );
}
