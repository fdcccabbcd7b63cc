// An answer in words: what it is, whether there is structure, and how good it is.
import type { Structure } from '../model/types.js';
import { counted, figure } from '../view/content/words.js';
import type { Standing } from './standing.js';

export interface Finding {
  words: string;
  detail: string;
  tone: 'good' | 'plain' | 'bad';
}

const STRUCTURES: Record<Structure, Finding> = {
  clear: { words: 'clear structure', detail: 'Far more than chance would give', tone: 'good' },
  faint: { words: 'faint structure', detail: 'More than chance, but not by much', tone: 'plain' },
  none: { words: 'no sign of structure', detail: 'A random graph splits as well', tone: 'bad' },
};

/** Rounded up, so that the claim stays true. */
export function percentage(share: number): string {
  const unit = 10 ** (Math.floor(Math.log10(100 * share)) - 1);
  return `${figure(Math.ceil((100 * share) / unit - 1e-9) * unit, 2)} %`;
}

export function headline({ mode, groups }: Standing): string {
  return mode === 'cover'
    ? counted(groups.length, 'clique')
    : counted(groups.length, 'community', 'communities');
}

export function structureOf({ result }: Standing): Finding | undefined {
  return result && 'structure' in result && result.structure ? STRUCTURES[result.structure] : undefined;
}

function nearness({ mode, value, lowerBound, groups }: Standing): string {
  if (mode === 'overlap') {
    const seen = new Set<unknown>();
    const shared = new Set(groups.flat().filter((id) => seen.has(id) || !seen.add(id)));
    return shared.size > 0 ? `${counted(shared.size, 'vertex', 'vertices')} shared` : 'no vertex shared';
  }
  if (lowerBound === null) return 'the best found';
  if (mode === 'cover') return `at least ${figure(lowerBound)} are needed`;
  return `within ${percentage(value > lowerBound ? Math.max(1e-6, 1 - lowerBound / value) : 1e-6)} of optimal`;
}

export function figures({ mode, value, lowerBound, result }: Standing): string {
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

export function qualityOf(standing: Standing): Finding {
  const { result } = standing;
  const isProved = result !== undefined && 'optimal' in result && result.optimal;
  const words = isProved ? 'proved optimal' : nearness(standing);
  return { words, detail: figures(standing), tone: isProved ? 'good' : 'plain' };
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** For a caption: "4 communities. Clear structure: … Proved optimal: cost 26.14, lower bound 26.14." */
export function verdictText(standing: Standing): string {
  const sentence = ({ words, detail }: Finding): string =>
    `${capitalised(words)}: ${detail.charAt(0).toLowerCase()}${detail.slice(1).replaceAll(' · ', ', ')}.`;
  const findings = [structureOf(standing) ?? [], qualityOf(standing)].flat();
  return [`${headline(standing)}.`, ...findings.map(sentence)].join(' ');
}
