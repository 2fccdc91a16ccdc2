// No command may write over a file that it has read. Files are told apart as the system does, so links do not hide one.
import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { InputError } from '@tailrace/model';

const read = new Map<string | undefined, string>();

function identityOf(stat: () => BigIntStats): string | undefined {
  try {
    const stats = stat();
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

const identityAt = (file: string): string | undefined => identityOf(() => statSync(file, { bigint: true }));

export function noteInputs(...files: string[]): void {
  for (const file of files) read.set(identityAt(file), file);
  read.delete(undefined);
  const appendedTo = read.get(identityOf(() => fstatSync(1, { bigint: true })));
  if (appendedTo)
    throw new InputError({
      file: appendedTo,
      message: 'the output would go into this input',
      cure: 'Send it to another file.',
    });
}

/** For a process that runs more than one command. */
export const forgetInputs = (): void => read.clear();

export function checkNotInputs(outputs: string[]): void {
  const problems = outputs
    .filter((file) => read.has(identityAt(file)))
    .map((file) => ({
      file,
      message: 'the results would overwrite this file, which is an input',
      cure: 'Give --out another name.',
    }));
  if (problems.length > 0) throw new InputError(problems);
}
