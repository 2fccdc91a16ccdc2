import { closeSync, lstatSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@tailrace/model';

/** Text by path, whole or in pieces. */
export type Files = Record<string, string | Iterable<string>>;

const beside = (file: string): string => join(dirname(file), `.${basename(file)}.${crypto.randomUUID()}.tmp`);

/** The files that have been replaced so far, and the names under which their old contents wait. */
type Replaced = [file: string, old: string | undefined][];

/** Puts the old files back, and says what is left if that fails too. */
function restore(replaced: Replaced): string {
  const stuck = replaced.flatMap(([file, old]) => {
    try {
      if (old) renameSync(old, file);
      else rmSync(file, { force: true });
      return [];
    } catch {
      return [old ? `${file} (its old contents are in ${old})` : file];
    }
  });
  return stuck.length > 0
    ? `These are from this run, and the rest are not: ${stuck.join(', ')}.`
    : 'No file was changed.';
}

/**
 * Writes files whole or not at all: each is written under another name, and none takes its own until all are complete.
 * If one then cannot, the others get their old contents back.
 * CSV files get the byte-order mark that tells a spreadsheet they are UTF-8.
 * @throws InputError if a path cannot be written
 */
export async function writeFiles(files: Files, { signal }: { signal?: AbortSignal } = {}): Promise<void> {
  const drafts = new Map<string, string>();
  const replaced: Replaced = [];
  let file = '';
  try {
    for (file of Object.keys(files)) {
      if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
        throw new InputError({ file, message: 'a folder or a device has this name', cure: 'Name a file.' });
      }
      mkdirSync(dirname(file), { recursive: true });
      const draft = beside(file);
      const descriptor = openSync(draft, 'wx');
      drafts.set(file, draft);
      try {
        const content = files[file];
        if (/\.csv$/i.test(file)) writeFileSync(descriptor, '\uFEFF');
        for (const piece of typeof content === 'string' ? [content] : content) {
          writeFileSync(descriptor, piece);
          await setImmediate();
          signal?.throwIfAborted();
        }
      } finally {
        closeSync(descriptor);
      }
    }
    for (file of drafts.keys()) {
      // Nothing can fail after the last, so that one is replaced in a single step.
      if (replaced.length < drafts.size - 1) {
        const old = lstatSync(file, { throwIfNoEntry: false }) && beside(file);
        if (old) renameSync(file, old);
        replaced.push([file, old]);
      }
      renameSync(drafts.get(file) as string, file);
    }
  } catch (error) {
    const outcome = restore(replaced);
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cure =
      'Choose a folder that you may write to and that has room, and close the file if a program has it open.';
    throw new InputError({ file, message: `the file cannot be written (${code})`, cure: `${outcome} ${cure}` });
  }
  for (const [, old] of replaced) if (old) rmSync(old, { force: true });
}
