export type * from './cluster/types.js';
export type * from './compare/types.js';
export type * from './cover/types.js';
export { type ErrorCode, MotifClusteringError } from './error.js';
export * from './formats/index.js';
export type * from './overlap/types.js';
export { type Configuration, configure } from './runtime/run.js';
export type { Edge, GraphInput, NodeId, RunOptions, StoppedBy } from './types.js';
