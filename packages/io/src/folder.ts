import { InputError } from '@tailrace/model';
import { megabytes } from './limits.js';

/** Where files come from: the disk, or memory. */
export interface Folder {
  /** @throws InputError if there is no such file, or if it has more than `limit` bytes */
  read(file: string, limit: number): Promise<Uint8Array>;
  /** The path of a file that another names. */
  beside(file: string, name: string): string;
}

export const noSuchFile = (file: string): InputError =>
  new InputError({
    file,
    message: 'no such file',
    cure: 'Check the path. One that a system file gives is relative to that file.',
  });

export function checkFileSize(file: string, size: number, limit: number): void {
  const message = `the file is ${megabytes(size)}, over the limit of ${megabytes(limit)}`;
  if (size > limit) throw new InputError({ file, message, cure: 'Keep only the data that is needed.' });
}

/** The same with forward slashes alone. One that leads above the top keeps its `..`, and so names no file. */
export function pathBeside(file: string, name: string): string {
  const parts = name.startsWith('/') ? [''] : file.split('/').slice(0, -1);
  for (const part of name.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Files by their paths, which have forward slashes. */
export function folderOf(files: ReadonlyMap<string, Uint8Array>): Folder {
  return {
    async read(file, limit) {
      const bytes = files.get(file);
      if (!bytes) throw noSuchFile(file);
      checkFileSize(file, bytes.length, limit);
      return bytes;
    },
    beside: pathBeside,
  };
}
