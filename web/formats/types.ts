import type { ClusterResult } from '../functions/cluster/types.js';
import type { CoverResult } from '../functions/cover/types.js';
import type { OverlapResult } from '../functions/overlap/types.js';
import type { GraphEdge, GraphInput, NodeId } from '../types.js';

export type { GraphEdge };

import type { MarkedFormat } from './readers/names.js';

export type AttributeValue = string | number | boolean;

export interface GraphNode {
  /** A string, unless the file is JSON and has a number. */
  id: NodeId;
  label?: string;
  /** Whatever else the file says of the vertex, such as its known group. */
  attributes?: Record<string, AttributeValue>;
}

/** What a file holds. Every solver takes it as it is. */
export interface Graph {
  nodes: GraphNode[];
  /** As the file lists them, loops and repeats included. A symmetric matrix gives each edge once. */
  edges: GraphEdge[];
  directed: boolean;
  /** What was skipped or assumed. */
  warnings: string[];
  /** On a graph from `readGraph`. */
  reading?: Reading;
}

/** A file's text or bytes, or a `File`, whose name then helps to tell the format. */
export type GraphSource = string | ArrayBuffer | ArrayBufferView | Blob;

export type GraphFormat = 'edgelist' | 'csv' | 'tsv' | 'matrix' | 'adjlist' | 'xlsx' | MarkedFormat;

/** How a table holds its graph. */
export type Layout =
  /** A row for each edge. */
  | 'edges'
  /** A row for each pair, which is an edge unless its weight is 0, empty or a no. */
  | 'pairs'
  /** A row for each vertex, with its neighbours. */
  | 'neighbours'
  | 'matrix'
  /** A matrix whose rows and columns are different vertices. */
  | 'two-mode'
  /** A row for each vertex, with its attributes. It needs a file of edges. */
  | 'vertices';

/** A column of a table: its name in the header, or its position from 1. */
export type Column = string | number;

export interface ReadOptions {
  /** Settles the format where the content does not. */
  filename?: string;
  /** Default: detected. */
  format?: GraphFormat;
  /** The sheet, the member of an archive or the file that has the edges: its name, or its position from 1. */
  sheet?: string | number;
  /** Overrides what the file says. A file that says nothing is undirected. */
  directed?: boolean;
  /** Of bytes that are not Unicode, such as 'shift_jis'. Default: as the file declares, or Windows-1252. */
  encoding?: string;
  /** Between the cells of a table; ' ' is any run of blanks. Default: detected. */
  delimiter?: string;
  /** The number of rows above a table, not counting empty ones and comments. Default: detected. */
  skip?: number;
  /** Whether a table's first row names its columns. Default: detected. */
  header?: boolean;
  /** The decimal mark of a table's weights. Default: detected. */
  decimal?: '.' | ',';
  /** Default: detected, as are the columns below. It overrides a layout that `format` implies. */
  layout?: Layout;
  /** In a matrix, the column of the rows' names, or false for none. */
  source?: Column | false;
  /** A list gives the columns of a vertex's neighbours. */
  target?: Column | Column[];
  /** Also the name of an edge attribute, in formats that have them. False reads no weights. */
  weight?: Column | false;
  /** Between several names in one cell. False takes each cell as one name. */
  separator?: string | string[] | false;
  /** The columns of a matrix that hold neither entries nor the rows' names. */
  ignore?: Column[];
  /** The column of a table of vertices that the edges refer to. */
  id?: Column;
}

/** The format, layout and options that were settled on. Passed back as options, they read the same graph. */
export interface Reading extends Omit<ReadOptions, 'filename'> {
  format: GraphFormat;
}

export type Result = ClusterResult | OverlapResult | CoverResult;

export type ResultFormat = 'csv' | 'json' | 'graphml' | 'gexf' | 'gml';

/** What a picture adds to a result. The lists have an entry for each community or clique. */
export interface Annotations {
  /** An empty one is no name. */
  names?: readonly string[];
  /** Such as '#2b83c6', as the view's `colors`. For 'gexf' and 'json'. */
  colors?: readonly string[];
  /** Of some or all vertices, with y downwards, as the view's `positions`. For 'gexf' and 'json'. */
  positions?: ReadonlyMap<NodeId, { readonly x: number; readonly y: number }>;
}

export interface WriteOptions extends Annotations {
  /** Default 'csv'. */
  format?: ResultFormat;
  /** The graph that was solved. Only 'csv' can do without it. */
  graph?: GraphInput;
}

/** A result with its graph, and the name of the function that made it. */
export type SavedResult = Annotations &
  (
    | { solver: 'cluster'; graph: Graph; result: ClusterResult }
    | { solver: 'overlap'; graph: Graph; result: OverlapResult }
    | { solver: 'cover'; graph: Graph; result: CoverResult }
  );
