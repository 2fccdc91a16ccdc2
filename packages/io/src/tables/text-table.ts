import papa from 'papaparse';
import { LIMITS } from '../limits.js';
import { alignedRows, isSpaced } from './aligned.js';
import { checkSize, type Row, type Table, tableError } from './table.js';

const SAMPLE_LINES = 200;
// A spreadsheet's errors, such as #N/A and #DIV/0!, and a column headed # are no comments.
const COMMENT = /^\s*"?#(?!N\/[AD]|[A-Z¡¿/0]+[!?]|[,;\t])/;

function detectDelimiter(lines: string[]): string {
  const figures = lines.filter((line) => /\d/.test(line));
  const every = Math.ceil(figures.length / SAMPLE_LINES);
  const sample = figures
    .filter((_, k) => k % every === 0)
    .map((line) =>
      line
        .slice(0, 2000)
        .replace(/"[^"]*"/g, '0')
        .trim(),
    );
  const mostly = (test: (line: string) => boolean): boolean => sample.filter(test).length >= sample.length / 2;
  // The comma comes last, since it may be a decimal mark or a thousands separator under any of the others.
  const delimiter = ['\t', ';', '|'].find((mark) => mostly((line) => line.includes(mark)));
  return delimiter ?? (mostly((line) => line.includes(',') && !isSpaced(line)) ? ',' : ' ');
}

function delimitedRows(file: string, lines: string[], delimiter: string): Row[] {
  // The parser takes a quote as text unless it comes right after the delimiter.
  const padding = new RegExp(`(^|[${delimiter}]) {1,40}"`, 'gm');
  const { data, errors } = papa.parse<string[]>(lines.join('\n').replace(padding, '$1"'), { delimiter, newline: '\n' });
  let next = 1;
  const rows = data.map((cells): Row => {
    const line = next++;
    for (let k = 0; k < cells.length; k++) {
      if (cells[k].includes('\n')) next += cells[k].split('\n').length - 1;
      cells[k] = cells[k].trim();
    }
    return { line, cells };
  });
  // A stray quote swallows the lines after it. One that stays within its line leaves text, which is harmless.
  const torn = errors
    .map(({ row = 0 }) => rows[row])
    .find((row) => row?.cells.some((cell) => `${cell}`.includes('\n')));
  if (torn) throw tableError({ file }, torn.line, 'a quotation mark is not closed', 'Close it or remove it.');
  return rows;
}

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** CSV, TSV, RDB, GRDC and aligned text. */
export function textTable(file: string, text: string): Table {
  checkSize(file, { rows: countOf(text, /\n/g) });
  // Half of the marks may be decimal commas or spaces within cells.
  if (text.length > LIMITS.cells) checkSize(file, { cells: countOf(text, /[,;\t|]| +/g) / 2 });
  const comments: Table['comments'] = [];
  const lines = text.split('\n').map((line, k) => {
    if (!COMMENT.test(line)) return line;
    comments.push({ line: k + 1, text: line.replace('#', ' ') });
    return '';
  });
  const [, declared] = /^"?sep=([,;\t|])"?\s*$/i.exec(lines[0]) ?? [];
  if (declared) lines[0] = '';
  const delimiter = declared ?? detectDelimiter(lines);

  // Some programs write the header as the last comment before the data.
  const first = lines.findIndex((line) => line.trim() !== '');
  const above = comments.findLast(({ line }) => line <= first);
  const split = (line: string): string[] => line.trim().split(delimiter === ' ' ? /\s+/ : delimiter);
  const startsWithData = first >= 0 && split(lines[first]).some((cell) => /^\s*-?\d[\d.,]*\s*$/.test(cell));
  if (above && startsWithData && split(above.text).length === split(lines[first]).length) {
    lines[above.line - 1] = above.text;
    comments.splice(comments.indexOf(above), 1);
  }

  const rows = delimiter === ' ' ? alignedRows(lines) : delimitedRows(file, lines, delimiter);
  return { file, rows: rows.filter((row) => row.cells.some(Boolean)), comments, delimiter };
}
