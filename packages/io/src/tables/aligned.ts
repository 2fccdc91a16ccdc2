// Text whose columns are set apart by spaces. A blank cell shows only by its position.
import { FLAG } from '../cells/numbers.js';
import { monthOfName } from '../cells/words.js';
import { type Row, startOfBody, TOP_ROWS } from './table.js';

interface Token {
  text: string;
  from: number;
  to: number;
}

// One cell may hold spaces: in quotes, in a date at the start of the line, before a time, or before a unit in brackets.
const SPACED_DATE = String.raw`(?<=^\s{0,40})(?:\d{1,2} )?\p{L}{3,10}\.? (?:\d{1,2},? )?\d{4}(?![.\d])\S*`;
const SUFFIX = String.raw`(?: (?:@ ?|at )?\d{1,2}:\d\d\S*(?: [AP]M)?| [(\[][^)\]]{1,30}[)\]])?`;
const TOKEN = new RegExp(String.raw`"[^"]{0,200}"|(?:${SPACED_DATE}|\S+)${SUFFIX}`, 'gu');
const PHRASE = /\S+(?: \S+)*/g;

function tokensOf(line: string, pattern = TOKEN): Token[] {
  return [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text: text.replace(/^"(.*)"$/, '$1'),
    from: index,
    to: index + text.length,
  }));
}

/** In 31JAN1990 2400,58 the comma ends a time, and is no decimal mark. */
const HEC_STAMP = /^\d\d?\p{L}{3}\d{4} (([01]\d|2[0-3])[0-5]\d|2400),/u;

/** Whether the commas of a line are all inside numbers, so that spaces must be what parts its cells. */
export function isSpaced(line: string): boolean {
  if (HEC_STAMP.test(line)) return false;
  const tokens = tokensOf(line);
  return (
    tokens.length > 1 && tokens.every(({ text }) => !text.includes(',') || /^-?\d[\d.]*(,\d+)+(\.\d+)?$/.test(text))
  );
}

const isFigure = ({ text }: Token): boolean => /^[-+−(]?[.,]?\d/.test(text);
const isData = (tokens: Token[]): boolean =>
  tokens.some(isFigure) && tokens.filter(({ text }) => /\d/.test(text)).length >= tokens.length / 2;

/** In a padded row of figures, words one space apart are one name, such as a site's. */
function withNames(line: string): Token[] {
  const [tokens, phrases] = [tokensOf(line), /\d {2}| {2}\d/.test(line) ? tokensOf(line, PHRASE) : []];
  const names = phrases.filter(({ text }) => /^\p{L}\D* \D+$/u.test(text) && !/\bN\/?A\b/i.test(text));
  const others = tokens.filter(({ from }) => !names.some((name) => from >= name.from && from < name.to));
  const joined = [...others, ...names].sort((a, b) => a.from - b.from);
  return isData(joined) ? joined : tokens;
}

function columnCount(data: Token[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of data) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [usual] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [1];
  return data.reduce((most, tokens) => (tokens.slice(1).every(isFigure) ? Math.max(most, tokens.length) : most), usual);
}

const isPadded = (tokens: Token[]): boolean => tokens.some((token, k) => k > 0 && token.from - tokens[k - 1].to > 1);
const namesMonths = (tokens: Token[]): boolean =>
  tokens.filter(({ text }) => monthOfName(text) !== undefined).length >= 12;

/** Where each column lies, if the full rows line up. */
function columnSpans(full: Token[][]): Token[] | undefined {
  const spans = full[0]?.map((token) => ({ ...token }));
  for (const tokens of full) {
    tokens.forEach(({ from, to }, k) => {
      spans[k].from = Math.min(spans[k].from, from);
      spans[k].to = Math.max(spans[k].to, to);
    });
  }
  return full.some(isPadded) && spans.every((span, k) => k === 0 || span.from > spans[k - 1].to) ? spans : undefined;
}

function placeByPosition(tokens: Token[], spans: Token[]): string[] {
  const cells = spans.map(() => '');
  for (const token of tokens) {
    const overlaps = spans.map((span) => Math.min(span.to, token.to) - Math.max(span.from, token.from));
    const column = overlaps.indexOf(Math.max(...overlaps));
    const isRemark = column === spans.length - 1 && cells[column] !== '' && token.from > spans[column].to;
    if (isRemark) cells.push(token.text);
    else cells[column] = `${cells[column]} ${token.text}`.trim();
  }
  return cells;
}

/** `1 234.5` is one number only if reading it so gives every row as many cells as a header has. */
function withGroupedNumbers(lines: string[], tokenized: Token[][]): Token[][] {
  if (!lines.some((line) => / {2}\d{1,3} \d{3}\b/.test(line))) return tokenized;
  const phrased = lines.map((line) => tokensOf(line, PHRASE));
  const counts = (ofData: boolean): number[] =>
    phrased.filter((_, k) => isData(tokenized[k]) === ofData).map(({ length }) => length);
  const [count, ...others] = new Set(counts(true));
  return others.length === 0 && count > 1 && counts(false).includes(count) ? phrased : tokenized;
}

const YEARLY_ROW = /^\s*(WY ?)?\d{4}\S*(\s+\S+){12}/;
// Between single spaces, a star may as well be a gap.
const LOOSE_FLAG = new RegExp(`(?<=\\d) (?!\\* \\S)(${FLAG})(?=\\s|$)`, 'g');

/** In a table of years by months, a flag that stands a space after its value would take the next month's place. */
function withFlagsJoined(lines: string[]): string[] {
  return lines.slice(0, TOP_ROWS).some((line) => YEARLY_ROW.test(line))
    ? lines.map((line) => (/ {2}/.test(line) || !line.includes('*') ? line.replace(LOOSE_FLAG, '$1 ') : line))
    : lines;
}

export function alignedRows(given: string[]): Row[] {
  const lines = withFlagsJoined(given);
  const words = lines.map((line) => (/\p{L} \p{L}/u.test(line) ? withNames(line) : tokensOf(line)));
  const tokenized = withGroupedNumbers(lines, words);
  const written = tokenized.filter((tokens) => tokens.length > 0);
  const data = written.slice(Math.max(0, startOfBody(written.map(isData)))).filter(isData);
  // Two ragged years may leave no row of a year × month table full, and then only its header shows the columns.
  const months = tokenized.slice(0, TOP_ROWS).find(namesMonths) ?? [];
  const byHeader = months.length > 0 && data.every((tokens) => tokens.length < 13);
  const count = byHeader ? months.length : columnCount(data);
  const full = data.filter((tokens) => tokens.length === count);
  const spans = byHeader && data.some(isPadded) ? months : columnSpans(full);
  const texts = (tokens: Token[]): string[] => tokens.map(({ text }) => text);

  return tokenized.map((tokens, k) => {
    const line = k + 1;
    if (isData(tokens)) {
      return { line, cells: tokens.length === count || !spans ? texts(tokens) : placeByPosition(tokens, spans) };
    }
    const phrases = tokensOf(lines[k], PHRASE);
    if (phrases.length === count) return { line, cells: texts(phrases) };
    if (tokens.length === count) return { line, cells: texts(tokens) };
    return { line, cells: spans && phrases.length > 1 ? placeByPosition(tokens, spans) : [lines[k].trim()] };
  });
}
