import type { ClusterResult, CoverResult, Graph, NodeId, OverlapResult, Result } from '../index.js';
import { printable } from './terminal.js';

const LISTED_GROUPS = 20;
const LINE_WIDTH = 100;

const figure = (value: number): string => String(Number(value.toPrecision(6)));
const count = (number: number, one: string, many = `${one}s`): string =>
  `${number.toLocaleString('en')} ${number === 1 ? one : many}`;

function describePartition({
  communities,
  cost,
  lowerBound,
  gap,
  optimal,
  modularity,
  settings,
}: ClusterResult): string[] {
  const bounded = `within ${Number((100 * (gap ?? 0)).toPrecision(2))}% of optimal (lower bound ${figure(lowerBound ?? 0)})`;
  const verdict = optimal ? 'proved optimal' : gap === null ? 'no bound computed' : bounded;
  const motifs = Object.entries(settings.motifs).map(([name, motif]) =>
    typeof motif === 'number' ? `${name}=${figure(motif)}` : name,
  );
  const resolution = settings.resolution === undefined ? '' : `, resolution ${figure(settings.resolution)}`;
  return [
    `${count(communities.length, 'community', 'communities')}${modularity === null ? '' : `, modularity ${modularity.toFixed(4)}`}`,
    `Cost ${figure(cost)}, ${verdict}`,
    `Under ${settings.weights} weights${resolution}, motifs ${motifs.join(',') || 'none'}`,
  ];
}

function describeOverlap({ communities, membership, unassigned, score }: OverlapResult): string[] {
  const shared = [...membership.values()].filter((own) => own.length > 1).length;
  return [
    `${count(communities.length, 'community', 'communities')}, score ${score.toFixed(4)} of 1`,
    `${count(shared, 'vertex', 'vertices')} in several, ${unassigned.length} in none`,
  ];
}

function describeCover({ cliques, lowerBound, optimal, settings }: CoverResult): string[] {
  const verdict = optimal ? 'proved optimal' : `at least ${lowerBound} are needed`;
  return [
    `A cover of the ${settings.motifs.replace('+', ' and ')} by ${count(cliques.length, 'clique')}, ${verdict}`,
  ];
}

function groupLine(group: NodeId[], index: number, names: Map<NodeId, string>): string {
  let line = `${String(index).padStart(3)} ${String(group.length).padStart(6)}  `;
  for (const [position, id] of group.entries()) {
    const name = `${position > 0 ? ', ' : ''}${printable(names.get(id) ?? String(id)).slice(0, 60)}`;
    if (line.length + name.length > LINE_WIDTH - 3) return `${line}, …`;
    line += name;
  }
  return line;
}

export function summaryOf(graph: Graph, result: Result): string {
  const names = new Map(graph.nodes.map(({ id, label }) => [id, label ?? String(id)]));
  const groups = 'cliques' in result ? result.cliques : result.communities;
  const findings =
    'cliques' in result
      ? describeCover(result)
      : 'unassigned' in result
        ? describeOverlap(result)
        : describePartition(result);
  const unlisted = groups.length - LISTED_GROUPS;
  return [
    `Read ${count(graph.nodes.length, 'vertex', 'vertices')} and ${count(graph.edges.length, graph.directed ? 'arc' : 'edge')}`,
    ...findings,
    ...(result.stoppedBy === 'time' ? ['Stopped at the time limit'] : []),
    '',
    '  #   size  members',
    ...groups.slice(0, LISTED_GROUPS).map((group, index) => groupLine(group, index, names)),
    ...(unlisted > 0 ? [`  … and ${unlisted} more; --output writes them all`] : []),
    '',
  ].join('\n');
}
