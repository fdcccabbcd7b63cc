// Builds and runs the Catch2 tests; arguments go to Catch2.
import { join } from 'node:path';
import { compile } from './cmake.mjs';
import { run } from './shell.mjs';

run(join(compile('native'), 'core_tests'), process.argv.slice(2));
