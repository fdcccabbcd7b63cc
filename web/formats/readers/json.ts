// JSON as D3, networkx, Cytoscape, graphology, vis, graphlib, the JSON Graph Format and we ourselves write it.
import { describe } from '../../error.js';
import { isNodeId } from '../../graph/vertex-table.js';
import { isRecord } from '../../options/checks.js';
import type { NodeId } from '../../types.js';
import type { GraphBuilder } from '../builder.js';
import { addAdjacencyMatrix, isSurelyMatrix, type Matrix } from '../matrix.js';
import { invalidFile } from '../problems.js';
import { checkVersion } from '../version.js';
import { addLinks, addNodes, adjacencyLinks, endKeysOf, type Item, linkOf, unwrap } from './json-items.js';
import { parseJson } from './json-text.js';

function isMatrix(value: unknown): value is Matrix {
  const isRow = (row: unknown, _: number, rows: unknown[]): boolean =>
    Array.isArray(row) && row.length === rows.length && row.every((cell) => typeof cell === 'number');
  return Array.isArray(value) && value.every(isRow);
}

function readArray(graph: GraphBuilder, items: unknown[]): void {
  if (isMatrix(items) && (items.length > 3 || isSurelyMatrix(items))) {
    addAdjacencyMatrix(graph, items, [...items.keys()]);
    return;
  }
  const isNode = (item: unknown): boolean =>
    isRecord(item) && isRecord(item.data) && !endKeysOf(unwrap(item));
  readObject(graph, { nodes: items.filter(isNode), edges: items.filter((item) => !isNode(item)) });
}

function statedDirection({ directed, options }: Item): boolean | undefined {
  if (typeof directed === 'boolean') return directed;
  if (!isRecord(options)) return undefined;
  return typeof options.type === 'string'
    ? options.type !== 'undirected'
    : options.directed === true || undefined;
}

/** The JSON Graph Format keys the nodes by their ids. */
function listOf(value: unknown, name: string): unknown[] {
  if (value === undefined || Array.isArray(value)) return value ?? [];
  if (!isRecord(value)) throw invalidFile(`\`${name}\` is ${describe(value)}, not a list.`);
  return Object.entries(value).map(([id, item]) =>
    isRecord(item) ? { id, ...item } : name === 'nodes' ? id : item,
  );
}

function readObject(graph: GraphBuilder, root: Item): void {
  graph.directed = statedDirection(root) ?? graph.directed;
  const nodes = root.nodes ?? root.vertices ?? root.Nodes;
  const edges = root.edges ?? root.links ?? root.Edges ?? root.Links;
  if (nodes === undefined && edges === undefined) {
    readWrapper(graph, root);
    return;
  }
  const { adjacency } = root;
  if (edges === undefined && adjacency === undefined) graph.warn('The file has no `edges` or `links`.');
  const links = listOf(edges, 'edges').map(linkOf);
  const ids = addNodes(graph, listOf(nodes, 'nodes'), links);
  const lists = Array.isArray(adjacency)
    ? ids.map((id, index): [NodeId, unknown] => [id, adjacency[index]])
    : [];
  addLinks(graph, links.concat(adjacencyLinks(lists, graph.options.directed ?? graph.directed)), ids);
}

function readWrapper(graph: GraphBuilder, root: Item): void {
  checkVersion(root);
  const graphs = Array.isArray(root.graphs) ? root.graphs : [];
  if (graphs.length > 1) graph.warn(`Read only the first of ${graphs.length} graphs.`);
  const inner = root.elements ?? root.graph ?? graphs[0] ?? root.network ?? root.data;
  if (isRecord(inner) || (Array.isArray(inner) && !inner.some(isNodeId))) {
    readJsonValue(graph, inner);
    return;
  }
  const lists = Object.entries(root);
  const isNeighbours = (list: unknown): boolean =>
    Array.isArray(list)
      ? list.every(isNodeId)
      : isRecord(list) && Object.values(list).every((value) => isRecord(value) || typeof value === 'number');
  if (lists.length === 0 || !lists.every(([, list]) => isNeighbours(list))) {
    throw invalidFile(
      'The JSON holds no graph. Expected `nodes` and `edges` or `links`, or a list of edges.',
    );
  }
  for (const [id] of lists) graph.addNode(id);
  addLinks(graph, adjacencyLinks(lists, graph.options.directed), []);
}

export function readJsonValue(graph: GraphBuilder, value: unknown): void {
  if (Array.isArray(value)) readArray(graph, value);
  else if (isRecord(value)) readObject(graph, value);
  else throw invalidFile(`The JSON is ${describe(value)}, not a graph.`);
}

export function readJson(text: string, graph: GraphBuilder): void {
  readJsonValue(graph, parseJson(text));
}
