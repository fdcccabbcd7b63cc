export type { Certificate, Verification } from './types.js';
export { verify } from './verify.js';
