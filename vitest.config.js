import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/web/**/*.test.js', 'tests/package/**/*.test.js'],
    // The install from a git URL spends minutes waiting for the compiler.
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node runs the built package as it is, the way users get it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
