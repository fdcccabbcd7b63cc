// The graphs of graphology, ngraph and Cytoscape, each known by its shape, since we import none of them.
import { isRecord } from '../options/checks.js';
import type { CytoscapeCollection, CytoscapeCore, GraphologyGraph, Ngraph } from '../types.js';
import { edgeReader } from './edge-fields.js';
import { type Edges, listedEdges } from './edges.js';
import { checkSize, MAX_EDGES } from './encoder.js';
import { MAX_VERTICES } from './vertex-table.js';

type Item = Record<string, unknown>;

export interface LibraryGraph {
  nodes: unknown;
  edges: Edges;
}

function hasMethods<Shape>(graph: Item, ...names: (keyof Shape & string)[]): graph is Item & Shape {
  return names.every((name) => typeof graph[name] === 'function');
}

const isCollection = (value: unknown): value is CytoscapeCollection =>
  isRecord(value) && hasMethods<CytoscapeCollection>(value, 'jsons', 'toArray');

function fromGraphology(graph: GraphologyGraph): LibraryGraph {
  return {
    nodes: graph.nodes().map((id) => ({ id, attributes: graph.getNodeAttributes?.(id) })),
    edges: {
      count: graph.directedSize + graph.undirectedSize,
      visit: (add) =>
        graph.forEachEdge((_edge, { weight }, source, target, _sourceData, _targetData, undirected) =>
          add(source, target, weight, !undirected),
        ),
    },
  };
}

function fromGraphologyExport(nodes: unknown, edges: unknown[], type: unknown): LibraryGraph {
  const visit: Edges['visit'] = (add) => {
    let isArc = false;
    const read = edgeReader((source, target, weight) => add(source, target, weight, isArc));
    for (const edge of edges) {
      isArc = type !== 'undirected' && isRecord(edge) && !edge.undirected;
      read(edge);
    }
  };
  return { nodes, edges: { count: edges.length, visit } };
}

/** Its visitors must return nothing, or the visit ends. */
function fromNgraph(graph: Ngraph): LibraryGraph {
  const nodes: Item[] = [];
  graph.forEachNode(({ id, data }) => void nodes.push({ id, data }));
  const visit: Edges['visit'] = (add) =>
    graph.forEachLink(({ fromId, toId, data }) => {
      add(fromId, toId, isRecord(data) ? data.weight : typeof data === 'number' ? data : undefined);
    });
  return { nodes, edges: { visit } };
}

/** The `data` of a live element or of its JSON. An edge of ours may have a `data` too. */
function cytoscapeData(element: unknown): Item | undefined {
  if (!isRecord(element)) return undefined;
  if (hasMethods<{ data(): Item; isEdge(): boolean }>(element, 'data', 'isEdge')) return element.data();
  const hasOwnEnds = (element.source ?? element.Source ?? element.from) !== undefined;
  return isRecord(element.data) && !hasOwnEnds ? element.data : undefined;
}

function fromElements(elements: readonly unknown[]): LibraryGraph {
  checkSize(elements.length, MAX_EDGES + MAX_VERTICES, 'elements');
  const [nodes, edges]: [unknown[], unknown[]] = [[], []];
  for (const element of elements) {
    const data = cytoscapeData(element);
    const { group } = (data ? element : {}) as Item;
    const kind = typeof group === 'function' ? group.call(element) : group;
    const isNode = data && (kind ? kind === 'nodes' : !('source' in data && 'target' in data));
    (isNode ? nodes : edges).push(data ?? element);
  }
  return { nodes, edges: listedEdges(edges) };
}

/** Undefined for a graph of any other form. */
export function libraryGraph(graph: unknown): LibraryGraph | undefined {
  if (Array.isArray(graph)) return cytoscapeData(graph[0]) && fromElements(graph);
  if (!isRecord(graph)) return undefined;
  if (hasMethods<GraphologyGraph>(graph, 'forEachEdge', 'nodes')) return fromGraphology(graph);
  if (hasMethods<Ngraph>(graph, 'forEachLink', 'forEachNode')) return fromNgraph(graph);
  if (hasMethods<CytoscapeCore>(graph, 'elements')) return libraryGraph(graph.elements());
  if (isCollection(graph)) return fromElements(graph.toArray());

  const { nodes, edges, elements, options } = graph;
  if (isCollection(nodes) && isCollection(edges))
    return fromElements([...nodes.toArray(), ...edges.toArray()]);
  if (Array.isArray(edges) && Array.isArray(nodes) && isRecord(nodes[0]) && isRecord(options)) {
    const isExport = 'key' in nodes[0] && !('id' in nodes[0]);
    if (isExport) return fromGraphologyExport(nodes, edges, options.type);
  }
  if ((edges ?? graph.links) !== undefined) return undefined;
  if (Array.isArray(elements)) return fromElements(elements);
  // Cytoscape leaves out a list that is empty.
  if (isRecord(elements)) return fromElements([elements.nodes ?? [], elements.edges ?? []].flat());
  return undefined;
}
