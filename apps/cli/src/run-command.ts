import { CommanderError } from 'commander';
import { EXIT } from './exit.js';
import { createProgram } from './program.js';
import { print } from './stdout.js';

/** The packages name no flags, as a page has none. */
const FLAGS = {
  'raise the limit on memory': '--max-memory',
  'raise the limit on work': '--max-work',
  'give the unit of the hydrograph': '--unit',
  'the decimal mark of this table': '--decimal point or --decimal comma',
  'start from an example': '`tailrace init`',
};

const withFlags = (text: string): string =>
  Object.entries(FLAGS).reduce((named, [words, flag]) => named.replaceAll(`${words}.`, `${words} with ${flag}.`), text);

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // Errors are known by shape and name, so that nothing heavy has to load before a command needs it.
  const { name, message, stack } = error as Error;
  if (name === 'AbortError') return EXIT.interrupted;
  if ('problems' in (error as Error) || name.startsWith('Queue')) {
    console.error(withFlags(message).replace(/^/gm, 'error: '));
    return EXIT.badInput;
  }
  if (/^WebAssembly\b.*(Out of memory|could not allocate)/i.test(message)) {
    console.error(
      'error: there is not enough address space for the solver, as happens under ulimit -v. Set NODE_OPTIONS=--disable-wasm-trap-handler, with Node 20.15 or later, or lift the limit.',
    );
    return EXIT.badInput;
  }
  console.error(`Tailrace failed, through no fault of your input. Please report this:\n${stack}`);
  return EXIT.fault;
}

/** Does what the arguments ask, and sets the exit status. */
export async function runCommand(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    const status = explain(error);
    process.exitCode = status;
    if (args.includes('--json') && (status === EXIT.badInput || status === EXIT.fault)) {
      const { message, problems = [] } = error as Error & { problems?: unknown[] };
      print(JSON.stringify({ error: withFlags(message).replace(/^error: /, ''), problems }, null, 2));
    }
  }
}
