import writeWorkbook from 'write-excel-file/node';
import { folderWith } from '../../../test/support/folder.js';
import { lake } from '../../../test/support/systems.js';
import { readSystem } from '../src/index.js';

export const TWO = [lake('upper', { name: 'La Angostura', downstream: 'lower' }), lake('lower', { name: 'Peñitas' })];
export const ONE = [lake('upper')];

/** Reads a file as the inflows of a small system. */
export async function readInflows(content, source = {}, reservoirs = TWO) {
  const at = folderWith({
    flows: content,
    'system.json': { reservoirs, inflows: { file: 'flows', unit: 'hm3', ...source } },
  });
  const { inflows, warnings } = await readSystem(at('system.json'));
  const start = `${String(Math.floor(inflows.start / 12))}-${String((inflows.start % 12) + 1).padStart(2, '0')}`;
  return { start, ...inflows.series, warnings: warnings.join('\n') };
}

/** An xlsx file from rows by sheet name. */
export function workbook(sheets) {
  const cell = (value) => (value instanceof Date ? { value, format: 'dd/mm/yyyy' } : value);
  return writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(cell)) })),
  ).toBuffer();
}

/** ISO dates, one for each day. */
export function days(from, count) {
  return Array.from({ length: count }, (_, k) =>
    new Date(Date.parse(from) + k * 86_400_000).toISOString().slice(0, 10),
  );
}
