import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// The command is built as one bundle, so its source is taken as it is.
const BUILT = /\/(packages\/\w+|apps\/api)\/dist\//;

/** A test names the source that it is about, and gets what was built from it, which Node loads once and runs faster. */
const asBuilt: Plugin = {
  name: 'as-built',
  enforce: 'pre',
  resolveId(name, importer) {
    if (!importer || !name.startsWith('.')) return undefined;
    const built = resolve(dirname(importer), name)
      .replaceAll('\\', '/')
      .replace(/(\/(?:packages|apps)\/\w+)\/src\//, '$1/dist/');
    return BUILT.test(built) ? built : undefined;
  },
};

/** The files that start processes are the longest. Begun last, one of them would run on with the other cores idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): boolean =>
      readFileSync(moduleId, 'utf8').includes('support/processes.js');
    return (await super.sort(files)).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

const FRUGAL = resolve(import.meta.dirname, 'test/support/frugal.cjs');
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(FRUGAL)}`;

export default defineConfig({
  plugins: [asBuilt],
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', 'test/*.test.ts'],
    setupFiles: ['test/support/clean-up.ts'],
    // A process that goes on from file to file has the solvers compiled already.
    isolate: false,
    // Fewer collections.
    execArgv: ['--min-semi-space-size=32'],
    // Many tests mostly wait, for servers and for locks to lapse.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    server: { deps: { external: [BUILT] } },
    // These only end a test that hangs. They are far beyond what a busy machine needs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
