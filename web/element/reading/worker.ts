import { answer } from './contents.js';

/** Makes this thread the worker that reads. */
export function serve(): void {
  addEventListener('message', async ({ data }) => postMessage(await answer(data)));
}
