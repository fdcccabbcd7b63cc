import { contentsOf } from './contents.js';

addEventListener('message', async ({ data }) => postMessage(await contentsOf(data.file, data.options)));
