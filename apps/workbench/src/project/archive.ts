// Zip files, made and read a piece at a time so that the page goes on responding.
import { LIMITS, megabytes } from '@tailrace/io/internal';
import { InputError } from '@tailrace/model';
import { breather } from '@tailrace/model/internal/solving';
import CRC32 from 'crc-32';
import { Inflate, Zip, ZipDeflate } from 'fflate';
import type { Files } from './project.js';

export const MOST_FILES = 2000;
/** Deflate packs up to 1,000 to 1, so a small piece keeps what one push unpacks small too. */
const PIECE = { packing: 1 << 17, unpacking: 1 << 14 };

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

async function feed(to: Inflate | ZipDeflate, bytes: Uint8Array, size: number, breathe: () => unknown): Promise<void> {
  for (let at = 0; at === 0 || at < bytes.length; at += size) {
    to.push(bytes.subarray(at, at + size), at + size >= bytes.length);
    await breathe();
  }
}

export async function zipOf(files: Files): Promise<Uint8Array> {
  const [pieces, breathe] = [[] as Uint8Array[], breather()];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const [path, bytes] of files) {
    const entry = new ZipDeflate(path, { level: 4 });
    zip.add(entry);
    await feed(entry, bytes, PIECE.packing, breathe);
  }
  zip.end();
  return joined(pieces);
}

/** Whether a path stays inside its folder, wherever that is unpacked. */
export const isInside = (path: string): boolean =>
  !/^[a-z]:|[\\\0]/i.test(path) && path.split('/').every((part) => !['', '.', '..'].includes(part));

interface Listed {
  path: string;
  isPacked: boolean;
  crc: number;
  size: number;
  stored: Uint8Array;
}

/** Reads the directory here, as fflate gives no checksums, and a damaged figure must not pass for a right one. */
function* listing(zip: Uint8Array): Generator<Listed> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = zip.length - 22;
  while (long(end) !== 0x06054b50) end--;
  for (let [count, at] = [short(end + 10), long(end + 16)]; count > 0; count--) {
    const [method, local, isLocked] = [short(at + 10), long(at + 42), short(at + 8) & 1];
    if (long(at) !== 0x02014b50 || isLocked || (method !== 0 && method !== 8)) throw new RangeError();
    const start = local + 30 + short(local + 26) + short(local + 28);
    yield {
      path: new TextDecoder().decode(zip.subarray(at + 46, at + 46 + short(at + 28))).replaceAll('\\', '/'),
      isPacked: method === 8,
      crc: view.getInt32(at + 16, true),
      size: long(at + 24),
      stored: zip.subarray(start, start + long(at + 20)),
    };
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
}

async function unpacked({ isPacked, crc, size, stored }: Listed, breathe: () => unknown): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let [filled, found] = [0, 0];
  // More than was declared overflows `bytes`, which throws.
  const take = (piece: Uint8Array): void => {
    bytes.set(piece, filled);
    [filled, found] = [filled + piece.length, CRC32.buf(piece, found)];
  };
  if (isPacked) await feed(new Inflate(take), stored, PIECE.unpacking, breathe);
  else take(stored);
  if (filled !== size || found !== crc) throw new RangeError();
  return bytes;
}

/** @throws InputError if it is damaged, too large, or has a path that leads out of it */
export async function unzip(file: string, zip: Uint8Array): Promise<Files> {
  const refuse = (message: string, cure: string): never => {
    throw new InputError({ file, message, cure });
  };
  try {
    const entries = [...listing(zip)].filter(({ path }) => !path.endsWith('/'));
    const size = entries.reduce((total, entry) => total + entry.size, 0);
    const fewer = 'Make a zip of only the system file and the files that it names.';
    if (entries.length > MOST_FILES) refuse(`it holds ${entries.length} files, over the limit of ${MOST_FILES}`, fewer);
    if (size > LIMITS.unpackedBytes)
      refuse(`it unpacks to ${megabytes(size)}, over the limit of ${megabytes(LIMITS.unpackedBytes)}`, fewer);
    const [files, breathe] = [new Map<string, Uint8Array>(), breather()];
    for (const entry of entries) {
      const path = entry.path.replace(/^\.\//, '');
      if (!isInside(path)) refuse(`the path "${path}" leads out of the zip`, fewer);
      files.set(path, await unpacked(entry, breathe));
    }
    return files;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('this zip is damaged, or has a password', 'Get it again, or unpack it and open its folder.');
  }
}
