import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/**
 * @param {string} folder
 * @returns {import('node:http').RequestListener} what answers with that folder's files, and no others
 */
export function filesIn(folder) {
  return async (request, response) => {
    try {
      const path = decodeURIComponent(request.url?.split('?')[0] ?? '').replaceAll('\\', '/');
      const file = join(folder, posix.join('/', path), path.endsWith('/') ? 'index.html' : '');
      const content = await readFile(file);
      const type = TYPES[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(content);
    } catch {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    }
  };
}

/**
 * Serves this machine only, on the port if it is free and otherwise on any that is.
 * @param {import('node:http').RequestListener} listener
 * @param {number} port
 * @returns {Promise<{ server: import('node:http').Server, port: number }>}
 */
export async function listen(listener, port = 0) {
  const server = createServer(listener).listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (port === 0) throw error;
    return listen(listener);
  }
  return { server, port: /** @type {import('node:net').AddressInfo} */ (server.address()).port };
}
