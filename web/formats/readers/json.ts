// JSON as D3, networkx, Cytoscape, graphology, vis, graphlib, the JSON Graph Format and we ourselves write it.
import { describe } from '../../error.js';
import { isNodeId } from '../../graph/vertex-table.js';
import { isRecord } from '../../options/checks.js';
import type { NodeId } from '../../types.js';
import type { GraphBuilder } from '../builder.js';
import { addAdjacencyMatrix, isSurelyMatrix, type Matrix } from '../matrix.js';
import { invalidFile } from '../problems.js';
import { fieldsOf } from '../properties.js';
import { checkVersion } from '../version.js';
import { parseJson } from './json-text.js';

type Item = Record<string, unknown>;

const ID_KEYS = ['id', 'key', 'Id', 'ID', '_id', 'v'];
const END_KEYS = [
  ['source', 'target'],
  ['Source', 'Target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['_outV', '_inV'],
  ['v', 'w'],
] as const;

/** Cytoscape keeps everything of an element under `data`. */
const unwrap = (item: Item): Item =>
  isRecord(item.data) && !('source' in item) ? { id: item.id, ...item.data } : item;

const endKeysOf = (item: Item) => END_KEYS.find(([source, target]) => source in item && target in item);

/** networkx writes a tuple as an array, and D3 puts the node in place of its id. */
function idOf(value: unknown, owner: string): NodeId {
  const id = isRecord(value) ? (value.id ?? value.index ?? value.name) : value;
  if (isNodeId(id)) return id;
  if (Array.isArray(id)) return JSON.stringify(id);
  throw invalidFile(`${owner} is ${describe(value)}. A vertex id is a string or a number.`);
}

interface Link {
  source: NodeId;
  target: NodeId;
  details: Item;
}

function linkOf(edge: unknown, index: number): Link {
  const link = (source: unknown, target: unknown, details: Item): Link => ({
    source: idOf(source, `The source of edge ${index}`),
    target: idOf(target, `The target of edge ${index}`),
    details,
  });
  if (Array.isArray(edge) && (edge.length === 2 || edge.length === 3)) {
    return link(edge[0], edge[1], isRecord(edge[2]) ? edge[2] : { weight: edge[2] });
  }
  const item = isRecord(edge) ? unwrap(edge) : {};
  const keys = endKeysOf(item);
  if (keys) return link(item[keys[0]], item[keys[1]], item);
  throw invalidFile(`Edge ${index} is ${describe(edge)} with no \`source\` and \`target\`.`);
}

/** Nodes with no id are named by what the links use: their `name`, or else their position. */
function idKeyOf(nodes: Item[], links: Link[]): string | undefined {
  const key = ID_KEYS.find((name) => nodes.some((node) => node[name] !== undefined));
  if (key) return key;
  const ends = links.flatMap(({ source, target }) => [source, target]);
  if (ends.every((end) => typeof end === 'number' && end in nodes)) return undefined;
  return ['name', 'label', 'index'].find((name) => {
    const names = new Set(nodes.map((node) => String(node[name])));
    return ends.some((end) => names.has(String(end)));
  });
}

function addNodes(graph: GraphBuilder, nodes: unknown[], links: Link[]): NodeId[] {
  const items = nodes.map((node) => (isRecord(node) ? unwrap(node) : { id: node }));
  const key = idKeyOf(items, links);
  return items.map((item, position) => {
    const id = key === undefined ? position : idOf(item[key], `The ${key} of node ${position}`);
    graph.declareNode(id, fieldsOf(item, key));
    return id;
  });
}

function addLinks(graph: GraphBuilder, links: Link[], ids: NodeId[]): void {
  // D3 up to version 3 and networkx 1 name the ends by position, even where the nodes have ids.
  const ends = links.flatMap(({ source, target }) => [source, target]);
  const byPosition =
    ends.every((end) => typeof end === 'number' && end in ids) && !ends.every((end) => graph.has(end));
  if (byPosition)
    graph.warn('The edges name no ids, so their ends were read as positions in the list of nodes.');
  const vertex = (end: NodeId): NodeId => (byPosition ? (ids[end as number] as NodeId) : end);

  for (const { source, target, details } of links) {
    const stated = details.undirected === true ? false : details.directed;
    const weight = graph.weightAmong(fieldsOf(details));
    graph.addEdge(vertex(source), vertex(target), weight, typeof stated === 'boolean' ? stated : undefined);
  }
}

/** `{ a: ['b'] }`, `{ a: { b: { weight } } }` and networkx's lists of `{ id, weight }` name an edge at each end. */
function adjacencyLinks(lists: [NodeId, unknown][], isDirected: boolean | undefined): Link[] {
  const links = lists.flatMap(([source, list]) => {
    const link = (target: unknown, details: unknown): Link => ({
      source,
      target: idOf(target, `A neighbour of ${describe(source)}`),
      details: isRecord(details) ? details : { weight: details },
    });
    if (Array.isArray(list)) return list.map((item) => link(item, isRecord(item) ? item : {}));
    return Object.entries(isRecord(list) ? list : {}).map(([target, details]) => link(target, details));
  });
  if (isDirected) return links;
  const listed = new Set<string>();
  return links.filter(({ source, target }) => {
    if (String(source) !== String(target) && listed.has(`${target}\0${source}`)) return false;
    listed.add(`${source}\0${target}`);
    return true;
  });
}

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
