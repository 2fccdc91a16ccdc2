import { isUtf8 } from 'node:buffer';
import { InputError, type Problem } from '@tailrace/model';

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

async function decodeBytes(bytes: Buffer): Promise<string> {
  const wide = wideEncoding(bytes);
  if (!wide && isUtf8(bytes)) return bytes.toString();
  // Node 20's own decoder reads Windows-1252 as Latin-1, which loses dashes and curly quotes.
  const { decode } = (await import('iconv-lite')).default;
  if (wide) return decode(bytes, wide);
  // A file that two editors have saved can be UTF-8 in one place and Windows-1252 in another.
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, 'latin1');
    return isUtf8(piece) ? piece.toString() : decode(piece, 'cp1252');
  });
}

/** UTF-8, UTF-16 or Windows-1252 as text, without its mark and with `\n` at each line end. */
export async function decodeText(file: string, bytes: Buffer): Promise<string> {
  const text = await decodeBytes(bytes);
  if (text.includes('\0')) {
    const message = 'this is not a text file, or it is damaged';
    throw new InputError({ file, message, cure: 'Save it again as text.' });
  }
  const withoutMarks = text.replaceAll('\uFEFF', '').replace(/^ï»¿/, '').replaceAll('\x1a', '');
  return withoutMarks.replace(/\r\r?\n|\r/g, '\n');
}

/** Western words never have many accented letters in a row. Cyrillic or Asian text read as Windows-1252 does. */
export function codePageProblem(file: string, bytes: Buffer, text: string): Problem | undefined {
  if (wideEncoding(bytes) || isUtf8(bytes)) return undefined;
  const line = text.split('\n').findIndex((part) => /^[^#]*[^\p{ASCII}\s]{4}/u.test(part)) + 1;
  const message = 'this text is neither UTF-8 nor Windows-1252';
  return line > 0 ? { file, line, message, cure: 'Save the file as UTF-8.' } : undefined;
}
