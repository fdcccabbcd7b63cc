import {
  type Assessment,
  describe,
  type Evaluation,
  type Graph,
  type NodeId,
  type Result,
} from '../index.js';
import { counted } from '../words.js';
import { printable } from './terminal.js';

const LISTED_GROUPS = 20;
const LISTED_HUBS = 3;
const LINE_WIDTH = 100;

/** As many members as fit, the hubs before a bar. */
function withMembers(start: string, group: NodeId[], hubs: NodeId[], names: Map<NodeId, string>): string {
  let line = start;
  for (const [position, id] of [...new Set([...hubs, ...group])].entries()) {
    const before = position === 0 ? '' : position === hubs.length ? ' | ' : ', ';
    const name = `${before}${printable(names.get(id) ?? String(id)).slice(0, 60)}`;
    if (position > 0 && line.length + name.length > LINE_WIDTH - 3) return `${line}, …`;
    line += name;
  }
  return line;
}

function assessedCells({ stability, supported }: Assessment['communities'][number]): string {
  const answer = supported === null ? '-' : supported ? 'yes' : 'no';
  return `${(stability?.toFixed(2) ?? '-').padStart(9)}  ${answer.padStart(9)}  `;
}

async function hubsOf(graph: Graph, communities: NodeId[][]): Promise<NodeId[][]> {
  return (await describe(graph, communities)).communities.map(({ hubs }) => hubs.slice(0, LISTED_HUBS));
}

export async function summaryOf(
  graph: Graph,
  result: Result | Evaluation,
  findings: string[],
  assessment?: Assessment,
): Promise<string> {
  const names = new Map(graph.nodes.map(({ id, label }) => [id, label ?? String(id)]));
  const groups = 'cliques' in result ? result.cliques : result.communities;
  const listed = groups.slice(0, LISTED_GROUPS);
  const hubs = 'cliques' in result ? undefined : await hubsOf(graph, listed);
  const rows = listed.map((group, index) => {
    const assessed = assessment?.communities[index];
    const start = `${String(index).padStart(3)} ${String(group.length).padStart(6)}  `;
    return withMembers(assessed ? start + assessedCells(assessed) : start, group, hubs?.[index] ?? [], names);
  });
  const unlisted = groups.length - listed.length;
  const remedy = assessment || !('stoppedBy' in result) ? '--json prints' : '--output writes';
  return [
    `Read ${counted(graph.nodes.length, 'vertex', 'vertices')} and ${counted(graph.edges.length, graph.directed ? 'arc' : 'edge')}`,
    ...findings,
    '',
    `  #   size  ${assessment ? 'stability  supported  ' : ''}${hubs ? 'hubs | other members' : 'members'}`,
    ...rows,
    ...(unlisted > 0 ? [`  … and ${unlisted} more; ${remedy} them all`] : []),
    '',
  ].join('\n');
}
