import type { ClusterResult } from '../functions/cluster/types.js';
import type { CoverResult } from '../functions/cover/types.js';
import type { OverlapResult } from '../functions/overlap/types.js';
import type { GraphInput, NodeId } from '../types.js';
import type { MarkedFormat } from './readers/names.js';

export type AttributeValue = string | number | boolean;

export interface GraphNode {
  /** A string, unless the file is JSON and has a number. */
  id: NodeId;
  label?: string;
  /** Whatever else the file says of the vertex, such as its known group. */
  attributes?: Record<string, AttributeValue>;
}

export interface GraphEdge {
  source: NodeId;
  target: NodeId;
  weight?: number;
}

/** What a file holds. Every solver takes it as it is. */
export interface Graph {
  nodes: GraphNode[];
  /** As the file lists them, loops and repeats included. A symmetric matrix gives each edge once. */
  edges: GraphEdge[];
  directed: boolean;
  /** What was skipped or assumed. */
  warnings: string[];
}

/** A file's text or bytes, or a `File`, whose name then helps to tell the format. */
export type GraphSource = string | ArrayBuffer | ArrayBufferView | Blob;

export type GraphFormat = 'edgelist' | 'csv' | 'tsv' | 'matrix' | 'adjlist' | MarkedFormat;

/** A column of an edge table: its name in the header, or its position from 1. */
export type Column = string | number;

export interface ReadOptions {
  /** Settles the format where the content does not. */
  filename?: string;
  /** Default: detected. */
  format?: GraphFormat;
  /** Overrides what the file says. A file that says nothing is undirected. */
  directed?: boolean;
  /** Of bytes that are not Unicode, such as 'shift_jis'. Default: as the file declares, or Windows-1252. */
  encoding?: string;
  /** Between the cells of a table; ' ' is any run of blanks. Default: detected. */
  delimiter?: string;
  /** Whether a table's first row names its columns. Default: detected. */
  header?: boolean;
  /** The decimal mark of a table's weights. Default: detected. */
  decimal?: '.' | ',';
  /** The columns of an edge table. Default: by their names, or else the first three. */
  source?: Column;
  target?: Column;
  /** Also the name of an edge attribute, in formats that have them. False reads no weights. */
  weight?: Column | false;
}

export type Result = ClusterResult | OverlapResult | CoverResult;

export type ResultFormat = 'csv' | 'json' | 'graphml' | 'gexf' | 'gml';

export interface WriteOptions {
  /** Default 'csv'. */
  format?: ResultFormat;
  /** The graph that was solved. Only 'csv' can do without it. */
  graph?: GraphInput;
}

/** A result with its graph, and the name of the function that made it. */
export type SavedResult =
  | { solver: 'cluster'; graph: Graph; result: ClusterResult }
  | { solver: 'overlap'; graph: Graph; result: OverlapResult }
  | { solver: 'cover'; graph: Graph; result: CoverResult };
