import { closeSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@tailrace/model';

/** Text by path, whole or in pieces. */
export type Files = Record<string, string | Iterable<string>>;

/**
 * Writes files whole or not at all: each is written under another name, and none takes its own until all are complete.
 * CSV files get the byte-order mark that tells a spreadsheet they are UTF-8.
 * @throws InputError if a path cannot be written
 */
export async function writeFiles(files: Files, { signal }: { signal?: AbortSignal } = {}): Promise<void> {
  const drafts = new Map<string, string>();
  let file = '';
  try {
    for (file of Object.keys(files)) {
      if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
        throw new InputError({ file, message: 'a folder or a device has this name', cure: 'Name a file.' });
      }
      mkdirSync(dirname(file), { recursive: true });
      const draft = join(dirname(file), `.${basename(file)}.${crypto.randomUUID()}.tmp`);
      const descriptor = openSync(draft, 'wx');
      drafts.set(file, draft);
      try {
        const content = files[file];
        if (file.endsWith('.csv')) writeFileSync(descriptor, '\uFEFF');
        for (const piece of typeof content === 'string' ? [content] : content) {
          writeFileSync(descriptor, piece);
          await setImmediate();
          signal?.throwIfAborted();
        }
      } finally {
        closeSync(descriptor);
      }
    }
    for (file of drafts.keys()) renameSync(drafts.get(file) as string, file);
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cure =
      'Choose a folder that you may write to and that has room, and close the file if a program has it open.';
    throw new InputError({ file, message: `the file cannot be written (${code})`, cure });
  }
}
