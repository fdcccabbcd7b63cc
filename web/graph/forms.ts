// Tells which form a `GraphInput` has, and takes it apart. Whatever reads a user's graph starts here.
import { describe } from '../error.js';
import { isRecord } from '../options/checks.js';
import type { NodeId } from '../types.js';
import { columnEdges, type Edges, isIterable, iteratedEdges, listedEdges, outOfDataSet } from './edges.js';
import { invalidGraph } from './encoder.js';
import { libraryGraph } from './libraries.js';
import { matrixEdges, squareRows } from './matrix.js';
import { idOf, idsOf, nodeList } from './nodes.js';

export interface GraphParts {
  /** As the user gave them: ids, or objects. */
  nodes: readonly unknown[];
  ids: NodeId[];
  /** Whether the nodes have no ids of their own, so that `ids` are their positions. */
  areAnonymous?: boolean;
  edges: Edges;
  /** Whether the form lets an edge name a node by its position. */
  allowsPositions?: boolean;
  /** Undefined leaves it to the edges. */
  directed: boolean | undefined;
}

function matrixParts(graph: Record<string, unknown>, directed: boolean | undefined): GraphParts {
  const rows = squareRows(graph.matrix);
  const nodes = nodeList(graph.nodes ?? rows.keys());
  if (nodes.length !== rows.length) {
    throw invalidGraph(`The graph has ${nodes.length} \`nodes\`, but its matrix has ${rows.length} rows.`);
  }
  const areAnonymous = nodes.every((node) => idOf(node) === undefined);
  const ids = idsOf(nodes, areAnonymous);
  return { nodes, ids, areAnonymous, edges: matrixEdges(rows, ids, directed), directed };
}

function edgesOf(graph: Record<string, unknown>): Edges {
  const edges = outOfDataSet(graph.edges ?? graph.links);
  if (Array.isArray(edges)) return listedEdges(edges);
  if (isIterable(edges)) return iteratedEdges(edges);
  if (edges === undefined && graph.sources !== undefined) return columnEdges(graph);
  const remedy = 'Give `edges`, `links`, `matrix`, or `sources` and `targets`.';
  throw invalidGraph(`The graph's \`edges\` is ${describe(edges)}. ${remedy}`);
}

/** D3 knows only `id`. A key such as `Id` is the id if the links name the nodes by text. */
function lackIds(nodes: readonly unknown[], edges: Edges): boolean {
  if (nodes.length === 0 || !nodes.every((node) => isRecord(node) && node.id === undefined)) return false;
  return idOf(nodes[0]) === undefined || (edges.everyEnd?.((end) => typeof end !== 'string') ?? false);
}

export function partsOf(input: unknown): GraphParts {
  const graph = outOfDataSet(input);
  if (graph instanceof Promise) throw invalidGraph('The graph is a promise. Await it first.');
  if (typeof graph !== 'object' || graph === null) {
    throw invalidGraph(`The graph is ${describe(graph)}. Give an array of edges, or { nodes, edges }.`);
  }
  const library = libraryGraph(graph);
  const isBareList = isIterable(graph) && !('edges' in graph || 'links' in graph);
  const record: Record<string, unknown> = isBareList ? { edges: graph } : (graph as Record<string, unknown>);
  const { directed } = record;
  if (directed !== undefined && typeof directed !== 'boolean') {
    throw invalidGraph(`The graph's \`directed\` is ${describe(directed)}. Give true or false.`);
  }
  if (library) {
    const nodes = nodeList(library.nodes);
    return { nodes, ids: idsOf(nodes), edges: library.edges, directed };
  }
  if ((record.edges ?? record.links) === undefined && 'matrix' in record)
    return matrixParts(record, directed);

  const edges = edgesOf(record);
  const nodes = nodeList(record.nodes);
  const allowsPositions = record.edges === undefined;
  const areAnonymous = allowsPositions && lackIds(nodes, edges);
  return { nodes, ids: idsOf(nodes, areAnonymous), areAnonymous, edges, allowsPositions, directed };
}
