export { readGraph } from './read.js';
export { readResult } from './saved.js';
export type * from './types.js';
export { writeResult } from './write.js';
