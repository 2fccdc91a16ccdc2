import { readFile, stat } from 'node:fs/promises';
import { InputError } from '@tailrace/model';
import { megabytes } from './limits.js';

const REASONS: Record<string, [message: string, cure: string]> = {
  ENOENT: ['no such file', 'Check the path. One that a system file gives is relative to that file.'],
  EACCES: ['permission to read it is denied', 'Change its permissions, or copy it.'],
  EBUSY: ['another program has it locked', 'Close it there.'],
};

/** The name that stands for standard input. */
export const STANDARD_INPUT = '-';

export async function readStandardInput(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunks[chunks.push(chunk) - 1].length;
    if (size > limit)
      throw new InputError({
        message: `standard input is over the limit of ${megabytes(limit)}`,
        cure: 'Keep only the data that is needed.',
      });
  }
  return Buffer.concat(chunks);
}

export async function readBytes(file: string, limit: number): Promise<Buffer> {
  const refuse = (message: string, cure: string): InputError => new InputError({ file, message, cure });
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw refuse('this is not a file', 'Name a file, not a folder or a device.');
    if (stats.size > limit) {
      const message = `the file is ${megabytes(stats.size)}, over the limit of ${megabytes(limit)}`;
      throw refuse(message, 'Keep only the data that is needed.');
    }
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw refuse(...(REASONS[code] ?? [`the file cannot be read (${code})`, 'Check the path.']));
  }
}
