import { readFile, stat } from 'node:fs/promises';
import { InputError } from '@tailrace/model';
import { megabytes } from './limits.js';

const REASONS: Record<string, [message: string, cure: string]> = {
  ENOENT: ['no such file', 'Check the path. In a system file, it is relative to that file.'],
  EACCES: ['permission to read it is denied', 'Change its permissions, or copy it.'],
  EBUSY: ['another program has it locked', 'Close it there.'],
};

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

function wideEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return mark === 'fffe0000' ? 'utf-32le' : 'utf-32be';
  if (/^(fffe|feff)/.test(mark)) return mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
  // Without a mark, UTF-16 shows by the zero in every other byte of Latin text.
  const start = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => start.filter((byte, k) => byte === 0 && k % 2 === parity).length);
  if (Math.max(...zeros) <= start.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf8(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8, UTF-16 or Windows-1252 as text, without its mark and with `\n` at each line end. */
export async function decodeText(file: string, bytes: Buffer): Promise<string> {
  const wide = wideEncoding(bytes);
  // Node 20's own decoder reads Windows-1252 as Latin-1, which loses dashes and curly quotes.
  const text =
    (wide ? undefined : decodeUtf8(bytes)) ?? (await import('iconv-lite')).default.decode(bytes, wide ?? 'cp1252');
  if (text.includes('\0')) {
    throw new InputError({
      file,
      message: 'this is not a text file, or it is damaged',
      cure: 'Save it again as text.',
    });
  }
  const withoutMarks = text.replaceAll('\uFEFF', '').replace(/^ï»¿/, '').replaceAll('\x1a', '');
  return withoutMarks.replace(/\r\r?\n|\r/g, '\n');
}
