// XGMML, as Cytoscape writes it: attributes are <att> elements, and a group is a <graph> inside one.
import type { Field, GraphBuilder } from '../builder.js';
import { invalidFile } from '../problems.js';
import type { AttributeValue } from '../types.js';
import { typedValue } from './typed-value.js';
import { parseXml, required, select, type XmlElement } from './xml.js';

const isTrue = (text: string | undefined): boolean | undefined =>
  text === undefined ? undefined : typedValue(text, 'boolean') === true;

/** A list becomes its JSON text. */
function contentOf(att: XmlElement): AttributeValue | undefined {
  const { type, value } = att.attributes;
  if (type === 'list') return JSON.stringify(select(att, 'att').flatMap((item) => contentOf(item) ?? []));
  return value ? typedValue(value, type) : undefined;
}

function fieldsOf(element: XmlElement, ...ownNames: string[]): Field[] {
  const own = ownNames.map((name) => [name, element.attributes[name]] as const);
  const listed = select(element, 'att')
    .filter(({ attributes }) => !isTrue(attributes['cy:hidden']))
    .map((att) => [att.attributes.name, contentOf(att)] as const);
  return [...own, ...listed].filter((field): field is Field => Boolean(field[0]) && field[1] !== undefined);
}

/** A node or an edge that is in several groups is written once, and referred to elsewhere. */
const written = (parent: XmlElement, name: string): XmlElement[] =>
  select(parent, name).filter(({ attributes }) => !attributes['xlink:href']);

/** Returns the graph and those nested in it, which may hold edges. */
function addNodes(graph: GraphBuilder, parent: XmlElement, group?: string): XmlElement[] {
  const groups = written(parent, 'node').flatMap((node) => {
    const id = node.attributes.id || node.attributes.label || required(node, 'id');
    const inGroup: Field[] = group === undefined ? [] : [['parent', group]];
    graph.declareNode(id, [...inGroup, ...fieldsOf(node, 'name', 'label', 'weight')]);
    return select(node, 'att', 'graph').flatMap((nested) => addNodes(graph, nested, id));
  });
  const networks = select(parent, 'att', 'graph').flatMap((nested) => addNodes(graph, nested, group));
  return [parent, ...groups, ...networks];
}

export function readXgmml(text: string, graph: GraphBuilder): void {
  const root = select(parseXml(text), 'graph')[0];
  if (!root) throw invalidFile('The file does not start with a <graph>.');
  graph.directed = isTrue(root.attributes.directed);
  for (const edge of addNodes(graph, root).flatMap((holder) => written(holder, 'edge'))) {
    const weight = graph.weightAmong(fieldsOf(edge, 'weight'), edge.line);
    const isArc = isTrue(edge.attributes['cy:directed']);
    graph.addEdge(required(edge, 'source'), required(edge, 'target'), weight, isArc);
  }
}
