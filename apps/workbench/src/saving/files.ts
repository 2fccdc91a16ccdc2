// Files to and from the user's computer.
import { LIMITS, megabytes } from '@tailrace/io/internal';
import { InputError } from '@tailrace/model';
import { MOST_FILES } from '../project/archive.js';
import { isClutter } from '../project/opening.js';
import type { Files } from '../project/project.js';

type Picked = [path: string, file: File][];

const FEWER = 'Give only the system file and the files that it names.';
const KEEP_MS = 60_000;

const tooMany = (): InputError => new InputError({ message: `there are more than ${MOST_FILES} files`, cure: FEWER });

/** Sizes are checked before a byte is read. */
async function bytesOf(given: Picked): Promise<Files> {
  const picked = given.filter(([path]) => !isClutter(path));
  if (picked.length > MOST_FILES) throw tooMany();
  let total = 0;
  for (const [file, { size }] of picked) {
    const limit = /\.(zip|html?)$/i.test(file) ? LIMITS.unpackedBytes : LIMITS.tableBytes;
    if (size > limit)
      throw new InputError({
        file,
        message: `the file is ${megabytes(size)}, over the limit of ${megabytes(limit)}`,
        cure: 'Keep only the data that is needed.',
      });
    total += size;
  }
  if (total > LIMITS.unpackedBytes)
    throw new InputError({
      message: `the files hold ${megabytes(total)}, over the limit of ${megabytes(LIMITS.unpackedBytes)}`,
      cure: FEWER,
    });
  return new Map(
    await Promise.all(picked.map(async ([path, file]) => [path, new Uint8Array(await file.arrayBuffer())] as const)),
  );
}

export const readPicked = (files: File[]): Promise<Files> =>
  bytesOf(files.map((file) => [file.webkitRelativePath || file.name, file]));

async function gather(entry: FileSystemEntry, into: Picked): Promise<void> {
  const path = entry.fullPath.slice(1);
  if (isClutter(`${path}/`)) return;
  if (into.length > MOST_FILES) throw tooMany();
  if (entry.isFile) into.push([path, await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle))]);
  else {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = (): Promise<FileSystemEntry[]> => new Promise((...settle) => reader.readEntries(...settle));
    for (let batch = await next(); batch.length > 0; batch = await next())
      for (const inner of batch) await gather(inner, into);
  }
}

/** What was dropped must be taken during the event, and can be read later. */
export function droppedIn({ items, files }: DataTransfer): () => Promise<Files> {
  const [entries, loose] = [[...items].flatMap((item) => item.webkitGetAsEntry() ?? []), [...files]];
  if (!entries.some(({ isDirectory }) => isDirectory)) return () => readPicked(loose);
  return async () => {
    const picked: Picked = [];
    try {
      for (const entry of entries) await gather(entry, picked);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError({
        message: 'this browser does not let the page read a dropped folder',
        cure: 'Use "Open a folder" under Start.',
      });
    }
    return bytesOf(picked);
  };
}

export function download(name: string, content: Blob | Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
