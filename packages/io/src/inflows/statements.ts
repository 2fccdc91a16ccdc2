// What a file says about its data, in titles, comments, and keys with their values.
import { isHeader, plain } from '../cells/words.js';
import { filledCells, type Row, type Table } from '../tables/table.js';

export interface Statement {
  line: number;
  text: string;
  /** Each key that it has, with what follows it. */
  pairs: [key: string, value: string][];
}

/** A key ends at a colon or an equals sign, or with its cell. */
function statementOf(line: number, cells: string[]): Statement {
  const parts = cells.flatMap((cell) => cell.split(/[:=]|[;|]|\t| {2,}/).map((part) => part.trim())).filter(Boolean);
  return { line, text: cells.join(' ').trim(), pairs: parts.slice(0, -1).map((key, k) => [key, parts[k + 1]]) };
}

export function statementsIn(rows: Row[], comments: Table['comments'] = []): Statement[] {
  return [
    ...comments.map(({ line, text }) => statementOf(line, [text])),
    ...rows.map((row) => statementOf(row.line, filledCells(row).map(String))),
  ];
}

export function valuesFor(kind: Parameters<typeof isHeader>[0], { pairs }: Statement): string[] {
  return pairs.filter(([key]) => isHeader(kind, key)).map(([, value]) => value);
}

const OF_GAPS =
  /\b(missing|no ?data|gaps?|(fill|null) ?value|fehlwerte?|fehlkennung|lue?cken?(wert)?|lacunes?|manquante?s?|faltantes?|sin datos?|falhas?|mancant[ei]|ontbrekende?)/;

/** The numbers that are declared to mean a gap. A positive one must be all nines or eights, or it may be a count of gaps. */
export function declaredGapCodes(texts: string[]): number[] {
  return texts
    .filter((text) => OF_GAPS.test(plain(text)))
    .flatMap((text) => text.match(/(?<![\w.,])(?:[-−]\d+|[89]{4,})(?:[.,]\d+)?(?![\w-])/g) ?? [])
    .map((code) => Number(code.replace('−', '-').replace(',', '.')));
}
