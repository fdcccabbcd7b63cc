import type { VNode } from 'preact';
import { counted, figure } from '../../view/content/words.js';
import type { Session } from '../session.js';
import { type Progress, type Standing, standingOf } from '../standing.js';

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

/** Rounded up, so that the claim stays true. */
function percentage(share: number): string {
  const unit = 10 ** (Math.floor(Math.log10(100 * share)) - 1);
  return `${figure(Math.ceil((100 * share) / unit - 1e-9) * unit, 2)} %`;
}

function headline({ mode, groups }: Standing): string {
  return mode === 'cover'
    ? counted(groups.length, 'clique')
    : counted(groups.length, 'community', 'communities');
}

const isProved = ({ result }: Standing): boolean =>
  result !== undefined && 'optimal' in result && result.optimal;

function quality(standing: Standing): string {
  const { mode, value, lowerBound, groups } = standing;
  if (isProved(standing)) return 'proved optimal';
  if (mode === 'overlap') {
    const seen = new Set<unknown>();
    const shared = new Set(groups.flat().filter((id) => seen.has(id) || !seen.add(id)));
    return shared.size > 0 ? `${counted(shared.size, 'vertex', 'vertices')} shared` : 'no vertex shared';
  }
  if (lowerBound === null) return 'the best found';
  if (mode === 'cover') return `at least ${figure(lowerBound)} are needed`;
  return `within ${percentage(value > lowerBound ? Math.max(1e-6, 1 - lowerBound / value) : 1e-6)} of optimal`;
}

function figures({ mode, value, lowerBound, result }: Standing): string {
  const modularity = result && 'modularity' in result ? result.modularity : null;
  const isByDegree = result && 'weights' in result.settings && result.settings.weights === 'degree';
  return [
    mode === 'partition' && `Cost ${figure(value)}`,
    mode === 'overlap' && `${isByDegree ? 'The paper’s score' : 'Score'} ${value.toFixed(4)} of 1`,
    lowerBound !== null && `${mode === 'cover' ? 'Lower' : 'lower'} bound ${figure(lowerBound)}`,
    modularity !== null && `modularity\u00a0${figure(modularity, 3)}`,
    result?.stoppedBy === 'time' && 'ended by the time limit',
    result?.stoppedBy === 'stop' && 'stopped early',
  ]
    .filter(Boolean)
    .join(' · ');
}

function Answer({ standing }: { standing: Standing }): VNode {
  const words = quality(standing);
  return (
    <>
      <p class="headline">
        <strong>{headline(standing)}</strong>{' '}
        <span class={isProved(standing) ? 'badge proved' : 'badge'}>{words}</span>
      </p>
      <p class="figures">{figures(standing)}</p>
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
