import type { Field, GraphBuilder } from '../builder.js';
import { invalidFile } from '../problems.js';
import { typedValue } from './typed-value.js';
import { parseXml, required, select, type XmlElement } from './xml.js';

/** The attributes that the file declares for nodes, or for edges. */
class Columns {
  readonly defaults: Field[] = [];
  readonly #byId = new Map<string, { title: string; type: string | undefined }>();

  /** An attribute whose id is `weightId` is the weight, whatever Gephi's language makes its title. */
  constructor(root: XmlElement, kind: 'node' | 'edge', weightId?: string) {
    const lists = select(root, 'attributes').filter((list) => (list.attributes.class ?? 'node') === kind);
    for (const attribute of lists.flatMap((list) => select(list, 'attribute'))) {
      const id = required(attribute, 'id');
      const { type } = attribute.attributes;
      const title = id === weightId ? id : (attribute.attributes.title ?? id);
      this.#byId.set(id, { title, type });
      const fallback = select(attribute, 'default')[0]?.text;
      if (fallback) this.defaults.push([title, typedValue(fallback, type)]);
    }
  }

  fieldsOf(element: XmlElement): Field[] {
    return select(element, 'attvalues', 'attvalue').map(({ attributes }) => {
      // GEXF 1.0 has `id` for `for`.
      const id = attributes.for ?? attributes.id ?? '';
      const column = this.#byId.get(id);
      return [column?.title ?? id, typedValue(attributes.value ?? '', column?.type)];
    });
  }
}

const optional = (name: string, value: string | undefined): Field[] => (value ? [[name, value]] : []);

/** A `mutual` edge goes both ways, as an undirected one does. */
const isArc = (type: string | undefined): boolean | undefined =>
  type ? /^dir(?:ected)?$/i.test(type) : undefined;

/** Returns the elements that may hold edges: in a hierarchy, nodes can. */
function addNodes(graph: GraphBuilder, columns: Columns, parent: XmlElement): XmlElement[] {
  const nested = select(parent, 'nodes', 'node').flatMap((node) => {
    const { label, pid = parent.name === 'node' ? parent.attributes.id : undefined } = node.attributes;
    const own = [...optional('label', label), ...optional('parent', pid)];
    graph.declareNode(required(node, 'id'), [...columns.defaults, ...columns.fieldsOf(node), ...own]);
    return addNodes(graph, columns, node);
  });
  return [parent, ...nested];
}

export function readGexf(text: string, graph: GraphBuilder): void {
  const root = select(parseXml(text), 'gexf', 'graph')[0];
  if (!root) throw invalidFile('The file has no <graph> inside a <gexf>.');
  if (root.attributes.mode === 'dynamic') {
    graph.warn('The graph changes over time. All its edges were read, each with its last weight.');
  }
  graph.directed = isArc(root.attributes.defaultedgetype);

  const holders = addNodes(graph, new Columns(root, 'node'), root);
  const columns = new Columns(
    root,
    'edge',
    graph.weightNames.find((name) => name === 'weight'),
  );
  const defaults = new Map(
    columns.defaults.filter(([name]) => graph.weightNames.includes(name.toLowerCase())),
  );
  for (const edge of holders.flatMap((holder) => select(holder, 'edges', 'edge'))) {
    const fields = [...defaults, ...optional('weight', edge.attributes.weight), ...columns.fieldsOf(edge)];
    const weight = graph.weightAmong(fields, edge.line);
    graph.addEdge(required(edge, 'source'), required(edge, 'target'), weight, isArc(edge.attributes.type));
  }
}
