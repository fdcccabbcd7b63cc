// The entry point of the worker, in browsers and in Node.
import { createEngine } from './engine.js';

const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort;
if (port) {
  port.on('message', createEngine(port.postMessage.bind(port)));
} else {
  const receive = createEngine((message) => postMessage(message));
  addEventListener('message', (event) => receive(event.data));
  postMessage('ready');
}
