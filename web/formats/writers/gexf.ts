import type { Graph, Result } from '../types.js';
import { attributeColumns } from './attributes.js';
import { block, element, XML_DECLARATION } from './xml.js';

/** Version 1.2 is the newest that both Gephi and networkx read. */
const ROOT = { xmlns: 'http://www.gexf.net/1.2draft', version: '1.2' };

export function writeGexf(result: Result, graph: Graph): string {
  const columns = attributeColumns(graph, result);
  const declarations = columns.map(({ name, type }, id) => element('attribute', { id, title: name, type }));
  const nodes = graph.nodes.map(({ id, label }, position) => {
    const values = columns.map(({ values }, index) =>
      values.has(position) ? element('attvalue', { for: index, value: values.get(position) }) : '',
    );
    return element('node', { id, label: label ?? id }, element('attvalues', {}, values.join('')));
  });
  const edges = graph.edges.map(({ source, target, weight }, id) =>
    element('edge', { id, source, target, weight }),
  );
  const body = element(
    'graph',
    { mode: 'static', defaultedgetype: graph.directed ? 'directed' : 'undirected' },
    block([
      element('attributes', { class: 'node' }, block(declarations)),
      element('nodes', {}, block(nodes)),
      element('edges', {}, block(edges)),
    ]),
  );
  return `${XML_DECLARATION}\n${element('gexf', ROOT, block([body]))}\n`;
}
