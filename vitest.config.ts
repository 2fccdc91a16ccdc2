import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', 'test/*.test.ts'],
    // Many tests mostly wait, for servers and for locks to lapse.
    maxWorkers: availableParallelism() + 1,
    // Node runs built code faster by itself.
    server: { deps: { external: [/\/(packages|apps)\/\w+\/dist\//] } },
    // These only end a test that hangs. They are far beyond what a busy machine needs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
