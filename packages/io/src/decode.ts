import { InputError, type Problem } from '@tailrace/model';

/** The first four bytes in hexadecimal, which tell a file's encoding or its kind. */
export const markOf = (bytes: Uint8Array): string =>
  Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');

function wideEncoding(bytes: Uint8Array): string | undefined {
  const mark = markOf(bytes);
  if (mark === 'fffe0000' || mark === '0000feff') return mark === 'fffe0000' ? 'utf-32le' : 'utf-32be';
  if (/^(fffe|feff)/.test(mark)) return mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
  // Without a mark, UTF-16 shows by the zero in every other byte of Latin text.
  const start = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => start.filter((byte, k) => byte === 0 && k % 2 === parity).length);
  if (Math.max(...zeros) <= start.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses these, from 0x80 on.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const asWindows1252 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');

/** No TextDecoder knows UTF-32. */
function asUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, k) => {
    const point = view.getUint32(4 * k, isLittleEndian);
    return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }).join('');
}

/** A file that two editors have saved can be UTF-8 in one place and Windows-1252 in another. */
function asMixed(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    while (to < bytes.length && bytes[to] >> 7 === bytes[from] >> 7) to++;
    const run = bytes.subarray(from, to);
    pieces.push(asUtf8(run) ?? asWindows1252(run));
  }
  return pieces.join('');
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (!wide) return asUtf8(bytes) ?? asMixed(bytes);
  return wide.startsWith('utf-32') ? asUtf32(bytes, wide.endsWith('le')) : new TextDecoder(wide).decode(bytes);
}

/** UTF-8, UTF-16 or Windows-1252 as text, without its mark and with `\n` at each line end. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const text = decodeBytes(bytes);
  if (text.includes('\0')) {
    const message = 'this is not a text file, or it is damaged';
    throw new InputError({ file, message, cure: 'Save it again as text.' });
  }
  const withoutMarks = text.replaceAll('\uFEFF', '').replace(/^ï»¿/, '').replaceAll('\x1a', '');
  return withoutMarks.replace(/\r\r?\n|\r/g, '\n');
}

/** Western words never have many accented letters in a row. Cyrillic or Asian text read as Windows-1252 does. */
export function codePageProblem(file: string, bytes: Uint8Array, text: string): Problem | undefined {
  if (wideEncoding(bytes) || asUtf8(bytes) !== undefined) return undefined;
  const line = text.split('\n').findIndex((part) => /^[^#]*[^\p{ASCII}\s]{4}/u.test(part)) + 1;
  const message = 'this text is neither UTF-8 nor Windows-1252';
  return line > 0 ? { file, line, message, cure: 'Save the file as UTF-8.' } : undefined;
}
