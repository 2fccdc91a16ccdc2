import { InputError } from '@tailrace/model';
import { codePageProblem, decodeText, markOf } from '../decode.js';
import type { Folder } from '../folder.js';
import { LIMITS } from '../limits.js';
import { checkSize, quote, type Table, tableError, widthOf } from './table.js';
import { textTable } from './text-table.js';

/** Gives a text file's one table, or a workbook's named sheet, or all of its sheets. */
export type TableReader = (file: string, sheet?: string) => Promise<Table[]>;

// The first bytes tell the kind of file; its name often does not.
const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';

async function tablesIn(file: string, bytes: Uint8Array, sheet?: string): Promise<Table[]> {
  const mark = markOf(bytes);
  if (mark === ZIP) return (await import('./workbook.js')).workbookTables(file, bytes, sheet);
  if (mark === OLD_OFFICE) {
    const message = 'this is an old .xls workbook, or one with a password';
    throw tableError({ file }, undefined, message, 'Save it as plain xlsx or CSV.');
  }
  const text = decodeText(file, bytes);
  const table = { ...textTable(file, text), fault: codePageProblem(file, bytes, text) };
  checkSize(file, { columns: widthOf(table.rows) });
  return [table];
}

// Files in memory are loaded again at each edit of their system, and their bytes stay the same.
const parsed = new WeakMap<Uint8Array, Map<string, Promise<Table[]>>>();

function kept<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as T;
}

/** A reader that reads each file once. */
export function cachedReader(folder: Folder): TableReader {
  const files = new Map<string, Promise<Uint8Array>>();
  return async (file, sheet) => {
    const bytes = await kept(files, file, () => folder.read(file, LIMITS.tableBytes));
    const tables = parsed.get(bytes) ?? new Map<string, Promise<Table[]>>();
    parsed.set(bytes, tables);
    return kept(tables, JSON.stringify([file, sheet]), () => tablesIn(file, bytes, sheet));
  };
}

/**
 * The one table that holds what `recognize` looks for. A sheet that it refuses counts as holding data: were it passed
 * over, a damaged sheet would hand its place to another in silence.
 */
export function onlyTable<T>(
  file: string,
  tables: Table[],
  recognize: (table: Table) => T | undefined,
): [Table, T] | undefined {
  const found = tables.flatMap((table): [Table, T | InputError][] => {
    try {
      const content = recognize(table);
      return content === undefined ? [] : [[table, content]];
    } catch (error) {
      if (error instanceof InputError) return [[table, error]];
      throw error;
    }
  });
  if (found.length > 1) {
    const names = found.map(([{ sheet = '' }]) => quote(sheet)).join(', ');
    throw tableError({ file }, undefined, `several sheets hold data: ${names}`, 'Set sheet to the one to read.');
  }
  if (found.length === 0) return undefined;
  const [[table, content]] = found;
  if (content instanceof InputError) throw content;
  return [table, content];
}
