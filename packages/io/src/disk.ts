import { readFile, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '@tailrace/model';
import { checkFileSize, type Folder, noSuchFile } from './folder.js';
import { megabytes } from './limits.js';

const REASONS: Record<string, [message: string, cure: string]> = {
  EACCES: ['permission to read it is denied', 'Change its permissions, or copy it.'],
  EBUSY: ['another program has it locked', 'Close it there.'],
};

/** The name that stands for standard input. */
const STANDARD_INPUT = '-';

async function readStandardInput(limit: number): Promise<Buffer> {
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

async function readBytes(file: string, limit: number): Promise<Buffer> {
  const refuse = (message: string, cure: string): InputError => new InputError({ file, message, cure });
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw refuse('this is not a file', 'Name a file, not a folder or a device.');
    checkFileSize(file, stats.size, limit);
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw code === 'ENOENT'
      ? noSuchFile(file)
      : refuse(...(REASONS[code] ?? [`the file cannot be read (${code})`, 'Check the path.']));
  }
}

export const DISK: Folder = {
  read: (file, limit) => (file === STANDARD_INPUT ? readStandardInput(limit) : readBytes(file, limit)),
  // A path written on Windows must work elsewhere too.
  beside: (file, name) => (isAbsolute(name) ? name : join(dirname(file), name.replaceAll('\\', '/'))),
};
