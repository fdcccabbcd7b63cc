import { bundle } from './bundle.mjs';
import { compile } from './cmake.mjs';

compile('wasm');
await bundle();
