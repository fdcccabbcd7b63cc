import type { Field, GraphBuilder } from '../builder.js';
import { invalidFile } from '../problems.js';
import { typedValue } from './typed-value.js';
import { parseXml, required, select, type XmlElement } from './xml.js';

interface Key {
  /** Absent on yEd's keys, which hold drawings. */
  name: string | undefined;
  type: string | undefined;
}

/** yEd keeps the label inside the drawing of the node. */
function drawnLabel(element: XmlElement): string | undefined {
  if (element.name === 'nodelabel' || element.name === 'label.text') return element.text.trim() || undefined;
  for (const child of element.children) {
    const label = drawnLabel(child);
    if (label) return label;
  }
  return undefined;
}

class GraphmlReader {
  readonly #graph: GraphBuilder;
  // By "domain id" and by id alone: some writers use an id in two domains, and some name the wrong domain.
  readonly #keys = new Map<string, Key>();
  readonly #nodeDefaults: Field[] = [];
  readonly #weightDefaults = new Map<string, Field>();

  constructor(graph: GraphBuilder, keys: XmlElement[]) {
    this.#graph = graph;
    // NodeXL calls the weight `Edge Weight`.
    const seeksWeight =
      graph.options.weight === undefined &&
      !keys.some(
        ({ attributes }) => attributes.for !== 'node' && /^weight$/i.test(attributes['attr.name'] ?? ''),
      );
    for (const element of keys) {
      const id = required(element, 'id');
      const { for: domain = 'all', 'attr.name': given, 'attr.type': type } = element.attributes;
      const isWeight = domain === 'edge' && seeksWeight && /^edge[ _]?weight$/i.test(given ?? '');
      const name = isWeight ? 'weight' : (given ?? (element.attributes['yfiles.type'] ? undefined : id));
      this.#keys.set(`${domain} ${id}`, { name, type }).set(id, { name, type });

      const fallback = select(element, 'default')[0]?.text;
      if (name === undefined || !fallback?.trim()) continue;
      const field: Field = [name, typedValue(fallback, type)];
      if (domain === 'node' || domain === 'all') this.#nodeDefaults.push(field);
      if ((domain === 'edge' || domain === 'all') && graph.weightNames.includes(name.toLowerCase())) {
        this.#weightDefaults.set(name.toLowerCase(), field);
      }
    }
  }

  /** Nested graphs are flattened. All vertices come first, since an edge may precede its ends. */
  addNodes(parent: XmlElement, group?: string): void {
    for (const node of select(parent, 'node')) {
      const id = required(node, 'id');
      const inGroup: Field[] = group === undefined ? [] : [['parent', group]];
      this.#graph.declareNode(id, [...this.#nodeDefaults, ...inGroup, ...this.#fieldsOf(node)]);
      for (const nested of select(node, 'graph')) this.addNodes(nested, id);
    }
    for (const nested of select(parent, 'edge', 'graph')) this.addNodes(nested, group);
  }

  addEdges(parent: XmlElement, inherited?: boolean): void {
    const { edgedefault } = parent.attributes;
    const byDefault = edgedefault ? edgedefault.toLowerCase() === 'directed' : inherited;
    this.#graph.directed ??= byDefault;
    for (const child of parent.children) {
      if (child.name === 'edge') {
        const { directed } = child.attributes;
        const fields = [...this.#weightDefaults.values(), ...this.#fieldsOf(child)];
        this.#graph.addEdge(
          required(child, 'source'),
          required(child, 'target'),
          this.#graph.weightAmong(fields, child.line),
          directed ? typedValue(directed, 'boolean') === true : byDefault,
        );
      } else if (child.name === 'hyperedge') {
        this.#graph.warn('Skipped the hyperedges.');
      } else if (child.name === 'locator') {
        this.#graph.warn('Skipped a graph that is kept in another file.');
      }
      for (const nested of select(child, 'graph')) this.addEdges(nested, byDefault);
    }
  }

  #fieldsOf(element: XmlElement): Field[] {
    // The schema has no place for these, but files written by hand put them on the element.
    const fields: Field[] = Object.entries(element.attributes).flatMap(([name, value = '']) =>
      /^(?:id|source|target|directed|parse\..*|yfiles\..*|.*:.*)$/.test(name) ? [] : [[name, value] as const],
    );
    for (const data of select(element, 'data')) {
      const id = required(data, 'key');
      const key = this.#keys.get(`${element.name} ${id}`) ??
        this.#keys.get(id) ?? { name: id, type: undefined };
      const label = drawnLabel(data);
      if (label) fields.push(['label', label]);
      if (key.name !== undefined && data.children.length === 0 && data.text.trim()) {
        fields.push([key.name, typedValue(data.text, key.type)]);
      }
    }
    return fields;
  }
}

export function readGraphml(text: string, graph: GraphBuilder): void {
  const document = parseXml(text);
  const root = select(document, 'graphml')[0] ?? document;
  const [first, ...others] = select(root, 'graph');
  if (!first) throw invalidFile('The file has no <graph> inside a <graphml>.');
  if (others.length > 0) graph.warn(`Read only the first of ${others.length + 1} graphs.`);
  const reader = new GraphmlReader(graph, [...select(root, 'key'), ...select(first, 'key')]);
  reader.addNodes(first);
  reader.addEdges(first);
}
