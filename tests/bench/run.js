// npm run bench [suite ...]: prints each suite's Markdown tables.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { corpusFolder } from '../web/support/graphs.js';

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown || !corpusFolder) {
  const cause = unknown ? `There is no suite '${unknown}'` : 'Set MOTIF_CORPUS to the folder of the corpus';
  console.error(`${cause}. The suites: ${known.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
for (const name of wanted) {
  console.log(`## ${name}\n`);
  await (await import(`./suites/${name}.js`)).default();
}
