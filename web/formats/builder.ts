import { describe } from '../error.js';
import { VertexTable } from '../graph/vertex-table.js';
import { invalidOption } from '../options/checks.js';
import type { NodeId } from '../types.js';
import { checkLimit } from './limits.js';
import { isNumeric, parseWeight } from './numbers.js';
import type { AttributeValue, Graph, GraphEdge, GraphNode, ReadOptions } from './types.js';

/** What a file says of a vertex or an edge. Of two with one name, the later holds. */
export type Field = readonly [name: string, value: AttributeValue];

const named = (fields: readonly Field[], wanted: string): Field | undefined =>
  fields.findLast(([name, value]) => value !== '' && name.toLowerCase() === wanted);

/** A field `label` becomes the label. Failing that `name` does, and stays an attribute. */
export function nodeWith(id: NodeId, fields: readonly Field[]): GraphNode {
  const node: GraphNode = { id };
  const label = named(fields, 'label') ?? named(fields, 'name');
  if (label) node.label = String(label[1]);
  const rest = fields.filter(([name]) => name.toLowerCase() !== 'label');
  if (rest.length > 0) node.attributes = Object.fromEntries(rest);
  return node;
}

/** Collects what a reader finds, within the limits, and applies the options that all formats share. */
export class GraphBuilder {
  readonly options: ReadOptions;
  /** What the file says of edges that say nothing themselves. */
  directed: boolean | undefined;

  readonly #vertices = new VertexTable();
  readonly #nodes: GraphNode[] = [];
  readonly #declared = new Set<number>();
  readonly #edges: GraphEdge[] = [];
  readonly #directions: (boolean | undefined)[] = [];
  readonly #warnings = new Map<string, string>();
  #fieldCount = 0;
  #lacksNamedWeight: boolean | undefined;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** Of the warnings on one topic only the first is kept. */
  warn(message: string, topic = message): void {
    if (!this.#warnings.has(topic)) this.#warnings.set(topic, message);
  }

  has(id: NodeId): boolean {
    return this.#vertices.find(id) !== undefined;
  }

  /** Returns the vertex's index. New fields replace any that it had. */
  addNode(id: NodeId, fields: readonly Field[] = []): number {
    const index = this.#vertices.add(id);
    this.#nodes[index] ??= { id };
    if (fields.length > 0) {
      this.countFields(fields.length);
      this.#nodes[index] = nodeWith(this.#idAt(index), fields);
    }
    return index;
  }

  /** For formats that should list each vertex once, so that we can warn where a file does not. */
  declareNode(id: NodeId, fields: readonly Field[]): void {
    const index = this.addNode(id, fields);
    if (this.#declared.has(index))
      this.warn(`Merged vertices with one id, such as ${describe(id)}.`, 'twice');
    this.#declared.add(index);
  }

  addNumberedNodes(count: number, first = 1): void {
    checkLimit('vertices', count);
    for (let number = first; number < first + count; number++) this.addNode(String(number));
  }

  countFields(count: number): void {
    this.#fieldCount += count;
    checkLimit('attribute values', this.#fieldCount);
  }

  addEdge(source: NodeId, target: NodeId, weight?: number, directed = this.directed): void {
    checkLimit('edges', this.#edges.length + 1);
    const ends = { source: this.#idAt(this.addNode(source)), target: this.#idAt(this.addNode(target)) };
    const isWeighted = weight !== undefined && this.options.weight !== false;
    this.#edges.push(isWeighted ? { source: ends.source, target: ends.target, weight } : ends);
    this.#directions.push(directed);
  }

  /** The names, in lower case, of the edge attributes that may hold the weight. The first is preferred. */
  get weightNames(): string[] {
    const { weight } = this.options;
    if (weight === undefined) return ['weight', 'value'];
    return weight === false ? [] : [String(weight).toLowerCase()];
  }

  weightAmong(fields: readonly Field[], line?: number): number | undefined {
    const [preferred, fallback] = this.weightNames.map((name) => named(fields, name));
    if (this.options.weight) this.#lacksNamedWeight = (this.#lacksNamedWeight ?? true) && !preferred;
    // `value` is also a common name for things other than weights.
    const field = preferred ?? (fallback && isNumeric(String(fallback[1])) ? fallback : undefined);
    return field && parseWeight(String(field[1]).trim(), line);
  }

  finish(): Graph {
    if (this.#lacksNamedWeight) {
      throw invalidOption(
        `Option 'weight' is ${describe(this.options.weight)}, but no edge has that attribute.`,
      );
    }
    const undeclared = this.#declared.size > 0 && this.#nodes.find((_, index) => !this.#declared.has(index));
    if (undeclared) this.warn(`Added vertices that only edges name, such as ${describe(undeclared.id)}.`);

    const hasArcs = this.#edges.length > 0 ? this.#directions.includes(true) : this.directed === true;
    const directed = this.options.directed ?? hasArcs;
    const edges = directed && this.#directions.includes(false) ? this.#arcs() : this.#edges;
    return { nodes: this.#nodes, edges, directed, warnings: [...this.#warnings.values()] };
  }

  #idAt(index: number): NodeId {
    return this.#vertices.ids[index] as NodeId;
  }

  /** The solvers add up the weights of two opposite arcs, so each gets half. */
  #arcs(): GraphEdge[] {
    this.warn('The graph is directed, so each undirected edge became two arcs, which share its weight.');
    const arcs = this.#edges.flatMap((edge, index) => {
      if (this.#directions[index] !== false || edge.source === edge.target) return edge;
      const arc = edge.weight === undefined ? edge : { ...edge, weight: edge.weight / 2 };
      return [arc, { ...arc, source: edge.target, target: edge.source }];
    });
    checkLimit('edges', arcs.length);
    return arcs;
  }
}
