import { answer } from './contents.js';

/** Makes this thread the worker that reads files and checks certificates. */
export function serve(): void {
  addEventListener('message', async ({ data }) => postMessage(await answer(data)));
}
