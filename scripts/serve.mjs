// Serves the built demo on localhost. PORT names the port to try first.
import { demoFolder } from './demo.mjs';
import { filesIn, listen } from './static-server.mjs';

const { port } = await listen(filesIn(demoFolder), Number(process.env.PORT ?? 8080));
console.log(`\nThe demo is at http://localhost:${port}/\nPress Ctrl+C to stop.`);
