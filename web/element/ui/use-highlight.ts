import { useMemo } from 'preact/hooks';
import { type Assessment, listMotifs, type MotifPattern, type NodeId } from '../../index.js';
import type { Highlight } from '../../view/index.js';
import { type Match, matchesOf } from '../agreement.js';
import { modelOf, type PanelProps } from './model.js';
import type { Answer } from './use-answer.js';
import { useTask } from './use-task.js';

const MAX_LISTED_MOTIFS = 20_000;
/** A vertex is doubtful if it stays with its community in less than this share of the resampled graphs. */
const FIRM_SHARE = 0.8;
/** More marks than this share of the vertices would hide the picture. */
const MAX_MISMATCHED_SHARE = 0.25;

export interface Doubts {
  doubtful: NodeId[];
  unsupported: number[];
}

export function doubtsOf({ stability, communities }: Assessment): Doubts {
  return {
    doubtful: [...stability].flatMap(([id, share]) => (share < FIRM_SHARE ? [id] : [])),
    unsupported: communities.flatMap(({ supported }, index) => (supported === false ? [index] : [])),
  };
}

/** The occurrences of the chosen motifs, or if there are none, the triangles. */
function useOccurrences({ session, subject }: PanelProps, isWanted: boolean): NodeId[][] | undefined {
  const chosen = Object.entries(session.mode === 'partition' ? modelOf(session, subject).motifs : {});
  const motifs = chosen.map(([name, motif]) =>
    typeof motif === 'object' && motif?.edges ? (motif as MotifPattern) : name,
  );
  if (motifs.length === 0) motifs.push('triangle');
  const list = async (signal: AbortSignal): Promise<NodeId[][]> => {
    const lists = motifs.map((motif) =>
      listMotifs(subject.graph, motif, { limit: MAX_LISTED_MOTIFS, signal }),
    );
    return (await Promise.all(lists)).flat();
  };
  const { value } = useTask(list, [subject, JSON.stringify(motifs)], isWanted && !session.isRunning);
  return isWanted ? value : undefined;
}

/** The answer against the attribute that gives the colours. */
export interface Comparison {
  name: string;
  matches: Match[];
  mismatched: NodeId[];
  isMarked: boolean;
}

export function useComparison({ session, subject }: PanelProps, answer?: Answer): Comparison | undefined {
  const [name = '', standing] = [session.shown.colorBy, answer?.standing];
  return useMemo(() => {
    const known = subject.groupings.get(name);
    if (!known || !standing || standing.mode === 'cover') return undefined;
    const matches = matchesOf(standing.groups, known);
    const mismatched = [...new Set(matches.flatMap((match) => match.mismatched))];
    return { name, matches, mismatched, isMarked: mismatched.length <= MAX_MISMATCHED_SHARE * known.size };
  }, [subject, standing, name]);
}

/** What the picture marks, from what the reader has asked to see. `picked` are about to be pinned. */
export function useHighlight(
  props: PanelProps,
  answer: Answer | undefined,
  comparison: Comparison | undefined,
  picked: NodeId[] | undefined,
): Highlight {
  const { session, subject } = props;
  const { cuts, colorBy: name = '', doubt } = session.shown;
  const cutMotifs = useOccurrences(props, cuts?.includes('cut-motifs') ?? false);
  const assessment = doubt ? answer?.standing.assessment : undefined;
  const map =
    session.shown.map === true && (session.preview ?? session.standing)?.mode !== 'cover' && !picked;
  const rules = session.mode === 'partition' ? session.options.partition.constraints : undefined;
  return useMemo(() => {
    const values = subject.columns.get(name);
    return {
      cutEdges: cuts?.includes('cut-edges'),
      cutMotifs,
      colorBy: values && { name, values },
      mismatched: comparison?.isMarked ? comparison.mismatched : undefined,
      ...(assessment && doubtsOf(assessment)),
      map,
      together: rules?.together,
      apart: rules?.apart,
      ringed: picked,
    };
  }, [subject, cuts, cutMotifs, name, comparison, assessment, map, rules, picked]);
}
