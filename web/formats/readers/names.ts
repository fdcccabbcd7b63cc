/** The formats whose own syntax marks what is a vertex and what an edge, as a table's does not. */
export type MarkedFormat =
  | 'metis'
  | 'dimacs'
  | 'gml'
  | 'graphml'
  | 'gexf'
  | 'pajek'
  | 'dl'
  | 'mtx'
  | 'dot'
  | 'json'
  | 'sif'
  | 'gdf'
  | 'vna'
  | 'tgf'
  | 'xgmml';
