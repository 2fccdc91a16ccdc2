// The command in the test's own process, which saves half a second each time. Signals, streams and redirections need a real one.
import { format } from 'node:util';
import { vi } from 'vitest';
import { forgetInputs } from '../../apps/cli/src/inputs.js';
import { runCommand } from '../../apps/cli/src/run-command.js';
import * as streams from '../../apps/cli/src/stdout.js';

/** One at a time. */
export async function tailrace(...args) {
  const printed = { stdout: '', stderr: '' };
  const into = (stream, end) => (text) => {
    printed[stream] += format('%s', text) + end;
    return true;
  };
  const spies = [
    vi.spyOn(streams, 'print').mockImplementation(into('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(into('stderr', '\n')),
    ...['stdout', 'stderr'].map((stream) => vi.spyOn(process[stream], 'write').mockImplementation(into(stream, ''))),
  ];
  try {
    await runCommand(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
    forgetInputs();
  }
}

export async function json(...args) {
  const { status, stdout, stderr } = await tailrace(...args, '--json');
  if (status !== 0) throw new Error(`exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
