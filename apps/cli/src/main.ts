#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT } from './exit.js';
import { createProgram } from './program.js';
import { watchStreams } from './stdout.js';

watchStreams();

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // Errors are known by shape and name, so that nothing heavy has to load before a command needs it.
  const { name, message, stack } = error as Error;
  if (name === 'AbortError') return EXIT.interrupted;
  if ('problems' in (error as Error) || name.startsWith('Queue')) {
    console.error(message.replace(/^/gm, 'error: '));
    return EXIT.badInput;
  }
  console.error(`Tailrace failed, through no fault of your input. Please report this:\n${stack}`);
  return EXIT.fault;
}

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = explain(error);
}
