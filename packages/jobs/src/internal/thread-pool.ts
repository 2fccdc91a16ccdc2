// What is under `internal` is shared with the command and the API. It is no promise to anyone else.
import { Piscina } from 'piscina';

/** Piscina would `require` the script, which in a thread that may be stopped has made Node 20 abort the whole process. */
const BY_IMPORT = ['--no-experimental-require-module'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

/** A pool whose threads can be stopped at once, and that ends them when they have been idle a while. */
export function threadPool(
  filename: string,
  { least, most, heap }: { least: number; most: number; heap: number },
  onError: (error: Error) => void,
): Piscina {
  return new Piscina({
    filename,
    execArgv: BY_IMPORT,
    minThreads: least,
    maxThreads: most,
    idleTimeout: 30_000,
    atomics: 'disabled',
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: heap },
  }).on('error', onError);
}
