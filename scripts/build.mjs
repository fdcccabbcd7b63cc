import { bundle } from './bundle.mjs';
import { compile } from './cmake.mjs';
import { buildDemo } from './demo.mjs';

compile('wasm');
await bundle();
await buildDemo();
