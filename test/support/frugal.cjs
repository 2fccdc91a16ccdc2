// Loaded into every process of the tests, whose time is set by the work of all cores together.
const { syncBuiltinESMExports } = require('node:module');
const os = require('node:os');
const { setFlagsFromString } = require('node:v8');
const { isMainThread } = require('node:worker_threads');

// Tests are short, so V8 spends more on optimizing them than it wins back.
if (isMainThread) setFlagsFromString('--no-turbo-inline-array-builtins --max-inlined-bytecode-size-cumulative=300');
// A job that only has to be running dozes at each of the solver's pauses.
else if (process.env.DOZING_JOBS) globalThis.setImmediate = (resume) => setTimeout(resume, 200);

// A helper thread would only take a core from another test, so it is started where a test asks for it, and in CI.
if (!process.env.TAILRACE_ALL_CASES) {
  os.availableParallelism = () => 1;
  syncBuiltinESMExports();
}
