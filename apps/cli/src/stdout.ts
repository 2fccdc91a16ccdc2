import { fstatSync, ftruncateSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { EXIT } from './exit.js';

const STDOUT = 1;

function complain({ code }: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe before all is written. That changes nothing of how the command went.
  if (code === 'EPIPE') return;
  const reason = code === 'ENOSPC' || code === 'EDQUOT' ? 'there is no space left on the disk' : code;
  console.error(`error: the output cannot be written: ${reason}. Make room, or send it elsewhere.`);
  process.once('exit', () => {
    process.exitCode = EXIT.badInput;
  });
}

export function watchStreams(): void {
  process.stdout.on('error', complain);
  process.stderr.on('error', () => {});
}

/** Prints a result. Node's own stream takes a write that a full disk has cut short for a whole one. */
export function print(text: string): void {
  const before = fstatSync(STDOUT);
  if (isatty(STDOUT) || !before.isFile()) {
    process.stdout.write(`${text}\n`);
    return;
  }
  try {
    writeFileSync(STDOUT, `${text}\n`);
  } catch (error) {
    try {
      // Part of a table would pass for a shorter one.
      ftruncateSync(STDOUT, before.size);
    } finally {
      complain(error as NodeJS.ErrnoException);
    }
  }
}
