// What a reader of a paper must be told of a figure: the graph, the method, the settings and the verdict.

import type { Result } from '../../formats/types.js';
import type { ClusterResult } from '../../functions/cluster/types.js';
import type { CoverResult } from '../../functions/cover/types.js';
import type { OverlapResult } from '../../functions/overlap/types.js';
import { counted, figure, listed } from '../../view/content/words.js';
import { standingOf } from '../standing.js';
import type { Subject } from '../subject.js';
import { verdictText } from '../verdict.js';

type Phrase = string | false | 0 | undefined;

const WEIGHTS: Record<string, string> = { degree: 'degree-corrected', paper: 'the paper’s' };

const METHODS: Record<string, string> = {
  search: 'local search',
  'lp-rounding': 'LP rounding',
  pivot: 'random pivots',
  paper: 'the paper’s annealer',
  greedy: 'the greedy method',
  random: 'random cliques',
};

function partitionPhrases({ settings, chosen }: ClusterResult): Phrase[] {
  const { weights, resolution, motifs, tuples, edgeWeights } = settings;
  const value = (option: string, number: number): string =>
    `${figure(number)}${chosen?.options.includes(option) ? ' (chosen from the data)' : ''}`;
  const relevances = Object.entries(motifs).map(([name, motif]) => {
    const relevance = typeof motif === 'object' ? (motif.relevance ?? 1) : motif;
    return `${name} relevance ${value(`motifs.${name}`, Number(relevance))}`;
  });
  return [
    `${WEIGHTS[weights] ?? weights} weights`,
    resolution !== undefined && `resolution ${value('resolution', resolution)}`,
    ...(relevances.length > 0 ? relevances : ['no motifs']),
    !edgeWeights && 'edge weights ignored',
    tuples?.length && counted(tuples.length, 'given similarity', 'given similarities'),
  ];
}

function overlapPhrases({ settings, curve }: OverlapResult): Phrase[] {
  const { weights, motifs, communities, sharingCharge, allowUnassigned, similarity } = settings;
  return [
    similarity ? `${similarity} similarities` : `${WEIGHTS[weights ?? 'paper']} weights`,
    motifs && `counting ${motifs.replace('+', ' and ')}`,
    `at most ${counted(communities, 'community', 'communities')}${curve ? ' (chosen from the data)' : ''}`,
    sharingCharge !== undefined && `sharing charge ${figure(sharingCharge)}`,
    allowUnassigned && 'vertices may stay unassigned',
  ];
}

function methodOf(result: Result): [title: string, phrases: Phrase[]] {
  if ('cliques' in result) return ['Clique cover', coverPhrases(result)];
  if ('score' in result) return ['Overlapping clustering', overlapPhrases(result)];
  return ['Motif correlation clustering', partitionPhrases(result)];
}

const coverPhrases = ({ settings }: CoverResult): Phrase[] => [
  `covering its ${settings.motifs.replace('+', ' and ')}`,
];

export function captionOf({ vertexCount, edgeCount, directed, isSigned }: Subject, result: Result): string {
  const [title, phrases] = methodOf(result);
  const { method, seed, timeLimitMs } = result.settings;
  const kind = [isSigned && 'signed', directed && 'directed', 'graph'].filter(Boolean).join(' ');
  const size = listed([counted(vertexCount, 'vertex', 'vertices'), counted(edgeCount, 'edge')]);
  const settings = [
    ...phrases,
    METHODS[method] && `by ${METHODS[method]}`,
    timeLimitMs && `time limit ${figure(timeLimitMs / 1000)} s`,
    `seed ${seed}`,
  ];
  return `${title} of a ${kind} with ${size}: ${settings.filter(Boolean).join(', ')}. ${verdictText(standingOf(result))}`;
}
