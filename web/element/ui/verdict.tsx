import type { VNode } from 'preact';
import type { Session } from '../session.js';
import { type Progress, type Standing, standingOf } from '../standing.js';
import { figures, headline, qualityOf } from '../verdict.js';

const PHASES: Record<Progress['phase'], string> = {
  choose: 'Choosing the settings',
  search: 'Searching',
  bound: 'Raising the bound',
  branch: 'Branching',
  relax: 'Solving the LP',
  round: 'Rounding',
  anneal: 'Annealing',
  greedy: 'Covering greedily',
  reduce: 'Reducing',
  sample: 'Drawing cliques',
};

function Answer({ standing }: { standing: Standing }): VNode {
  const { words, detail, tone } = qualityOf(standing);
  return (
    <>
      <p class="headline">
        <strong>{headline(standing)}</strong>{' '}
        <span class={tone === 'good' ? 'badge proved' : 'badge'}>{words}</span>
      </p>
      <p class="figures">{detail}</p>
    </>
  );
}

function Running({ progress }: { progress: Progress | undefined }): VNode {
  const best = progress && standingOf(progress);
  return (
    <div class="running">
      <p class="headline">
        <strong>{progress ? PHASES[progress.phase] : 'Solving'}…</strong>
      </p>
      <p class="figures">{best?.groups.length ? `${headline(best)} so far. ${figures(best)}` : 'Starting'}</p>
      <progress aria-label="Progress" value={progress?.fraction ?? 0} />
    </div>
  );
}

/** The answer and how good it is, in words; or during a run, its progress and a way to stop it. */
export function Verdict({ session }: { session: Session }): VNode {
  const { standing, isRunning, subject } = session;
  const isStopped = standing?.result?.stoppedBy === 'stop';
  return (
    <div class="verdict" part="verdict">
      <div class="words">
        <div role="status" aria-busy={isRunning}>
          {standing && <Answer standing={standing} />}
          {!subject && session.problems.size === 0 && <p class="figures">No graph yet.</p>}
        </div>
        {isRunning && <Running progress={session.progress} />}
      </div>
      {(isRunning || isStopped) && (
        <button type="button" class="action" onClick={() => (isRunning ? session.stop() : session.solve())}>
          {isRunning ? 'Stop' : 'Solve again'}
        </button>
      )}
    </div>
  );
}
