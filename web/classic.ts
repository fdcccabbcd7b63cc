// The entry point of the classic script: the whole API as one global, and the element.
import * as element from './element/index.js';
import * as api from './index.js';
import * as verifier from './verify/index.js';
import * as view from './view/index.js';

Object.assign(globalThis, { MotifClustering: { ...api, ...view, ...element, ...verifier } });

const script = globalThis.document?.currentScript;
if (script instanceof Object && 'src' in script && /^(https?|file):/.test(script.src)) {
  api.configure({ workerUrl: new URL('worker.js', script.src) });
}
