import { type Cell, quote, type Table, tableError } from '../tables/table.js';
import { plain } from './words.js';

export type DecimalMark = 'point' | 'comma';

export interface Placed {
  line: number;
  cell: Cell;
}

// The last group is what the USGS writes in place of a value.
const GAP = /^(|[-–—?*.]+|#?n\.?\/?[ad]\.?|nan|null|none|missing|s\.?\/?d\.?|ice|eqp|ssn|dis|bkw|rat|mnt|fld)$/i;
const SPREADSHEET_ERROR = /^#(div\/0!|value!|ref!|num!|null!|name\?)$/i;
// English, German, French, Spanish, Portuguese, Italian, Dutch, the Nordic languages, Polish, Czech and Russian.
const GAP_WORDS = new RegExp(
  `^(${[
    'gaps?|no ?(data|value|record)|not available|missing (data|value)',
    'lue?cken?|fehlt|fehlend|fehlwert|kein(e daten| wert)|k a|n v',
    'lacunes?|manquante?s?|absente?|pas de donnees?|n c',
    'faltan?|faltantes?|sin datos?|no disponible|nulo|falhas?|lacuna|sem dados?|ausente',
    'mancant[ei]|assente|non disponibile|ontbreekt|ontbrekend|hiaat|geen (data|waarde)',
    'saknas|mangler|puuttuu|brak( danych)?|chybi|нет данных|пропуск',
  ].join('|')})$`,
);
const PLAIN = /^-?\d{1,14}(\.\d+)?$/;
const SIMPLE = /^-?\d+$/;
const EXPONENT = String.raw`(?:e[+-]?\d+)?`;
const FORMS: Record<DecimalMark, RegExp> = {
  point: new RegExp(String.raw`^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ]\d{3})+)(?:\.\d*)?|\.\d+)${EXPONENT}$`, 'i'),
  comma: new RegExp(String.raw`^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ]\d{3})+)(?:,\d*)?|,\d+)${EXPONENT}$`, 'i'),
};

/** Nearly every cell does, and is then spared the patterns of gaps and flags. */
function endsInDigit(text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  return last >= 48 && last <= 57;
}

export function isGap(cell: Cell): boolean {
  if (typeof cell !== 'string' || endsInDigit(cell)) return false;
  return GAP.test(cell) || SPREADSHEET_ERROR.test(cell) || (/^\D+$/.test(cell) && GAP_WORDS.test(plain(cell)));
}

/** A mark of quality after a value, as in 38.96E or 7.99 #. No letter here is a digit's look-alike, or a unit's prefix. */
export const FLAG = '[EeAPR#*†‡$&]';
const FLAGGED = new RegExp(`(?<=\\d) ?${FLAG}{1,2}$`);

export const isFlagged = (cell: Cell): boolean =>
  typeof cell === 'string' && !endsInDigit(cell) && FLAGGED.test(cell) && isNumber(cell);

/** Undoes what spreadsheets, typesetters and agencies do to a number: `="12"`, `'12`, `(12)`, `−12`, `1’200`, `12E`. */
function tidy(text: string): string {
  if (/^[-\d.,]*$/.test(text)) return text;
  return text
    .replace(FLAGGED, '')
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^[−–]/, '-')
    .replace(/['’\u00a0\u2009\u202f]/g, ' ');
}

/** Whether a cell is a number under either decimal mark. */
export function isNumber(cell: Cell): boolean {
  if (typeof cell === 'number') return true;
  const text = tidy(cell);
  return FORMS.point.test(text) || FORMS.comma.test(text);
}

interface Evidence {
  /** Cells that are numbers under one mark only. */
  point?: Placed;
  comma?: Placed;
  /** A cell such as 1.234 or 1,234. */
  either?: Placed;
  /** Among such cells, a short whole number suggests thousands separators, and a long one rules them out. */
  short?: boolean;
  long?: boolean;
  doubtful: number;
}

function weighCell(evidence: Evidence, placed: Placed): void {
  const { cell } = placed;
  // Once one mark is proven, only a cell with the other in it can tell anything new.
  if (typeof cell === 'number' || (evidence.point && !cell.includes(',')) || (evidence.comma && !cell.includes('.')))
    return;
  // A cell with no mark can tell only that whole numbers are long or short.
  if (evidence.long && evidence.short && !cell.includes('.') && !cell.includes(',')) return;
  const text = tidy(cell);
  if (SIMPLE.test(text)) {
    if (/^[1-9]/.test(text)) evidence[text.length > 3 ? 'long' : 'short'] = true;
  } else if (/[.,]/.test(text)) {
    const [point, comma] = [FORMS.point.test(text), FORMS.comma.test(text)];
    if (point && comma) evidence.doubtful++;
    if (point || comma) evidence[point && comma ? 'either' : point ? 'point' : 'comma'] ??= placed;
  }
}

/**
 * The decimal mark that all the cells agree on. Where they do not tell, it takes the usual one or refuses to guess.
 * It takes `enough` cells such as 1,234 to suggest thousands separators. `setting` is how a user can say which.
 */
export function decimalMarkOf(
  table: Table,
  columns: Placed[][],
  warn: (warning: string) => void,
  { enough = 8, setting = 'decimal: point or decimal: comma, beside the key `file`' } = {},
): DecimalMark {
  const evidence: Evidence = { doubtful: 0 };
  for (const column of columns) for (const placed of column) weighCell(evidence, placed);
  const { point, comma, either, long } = evidence;
  if (point && comma) {
    const [first, second] = [point, comma].sort((a, b) => a.line - b.line);
    const message = `${quote(second.cell)} and ${quote(first.cell)} on line ${first.line} have different decimal marks`;
    throw tableError(table, second.line, message, 'Write all numbers one way.');
  }
  if (point || comma || !either) return comma ? 'comma' : 'point';

  const written: DecimalMark = String(either.cell).includes(',') ? 'comma' : 'point';
  if (long && !(written === 'comma' && table.delimiter === ',')) return written;
  if (written === 'point' && (table.delimiter === ',' || table.comments.some(({ text }) => /GRDC/.test(text)))) {
    return 'point';
  }
  const likely = usualMark(written, table.delimiter, Boolean(evidence.short), evidence.doubtful >= enough);
  const doubt = `${quote(either.cell)} could have a decimal ${written} or a thousands separator`;
  if (!likely) throw tableError(table, either.line, doubt, `Set ${setting}.`);
  warn(`${table.file}:${either.line}: ${doubt}. The decimal mark is taken to be a ${likely}; if not, set ${setting}.`);
  return likely;
}

function usualMark(
  written: DecimalMark,
  delimiter: string | undefined,
  short: boolean,
  many: boolean,
): DecimalMark | undefined {
  if (written === 'comma' && delimiter === ',') return short || many ? 'point' : undefined;
  // Were these decimals with their zeros dropped, some would have one or two places.
  if (short) return many ? (written === 'comma' ? 'point' : 'comma') : undefined;
  return written === 'point' || delimiter === ';' ? written : undefined;
}

/** A cell's number, or NaN for a gap. */
export function readNumber(table: Table, { line, cell }: Placed, mark: DecimalMark): number {
  if (typeof cell === 'number') return cell;
  if (mark === 'point' && PLAIN.test(cell)) return Number(cell);
  const text = tidy(cell);
  if (FORMS[mark].test(text)) {
    const value = Number(mark === 'point' ? text.replace(/[, ]/g, '') : text.replace(/[. ]/g, '').replace(',', '.'));
    if (Math.abs(value) < 1e15) return value;
  }
  if (isGap(cell)) return NaN;
  const cure = isNumber(cell)
    ? `Correct it: the decimal mark here is a ${mark}.`
    : 'Correct it, or leave it empty for a gap.';
  throw tableError(table, line, `${quote(cell)} is not a number that can be used`, cure);
}
