import { InputError } from '@tailrace/model';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/universal';
import { type Files, textOf } from '../project/project.js';

const MOST_ROWS = 1_048_576;

/** An id such as 007 stays text. */
const cellOf = (text: string): string | number | null =>
  text === '' ? null : /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/.test(text) ? Number(text) : text;

/** One workbook with a sheet for each CSV file. */
export async function workbookOf(tables: Files): Promise<Blob> {
  const sheets = [...tables].map(([file, bytes]) => {
    const { data } = Papa.parse<string[]>(textOf(bytes), { delimiter: ',', skipEmptyLines: true });
    if (data.length > MOST_ROWS)
      throw new InputError({
        file,
        message: `its ${data.length} rows are more than a sheet holds`,
        cure: 'Download it as CSV.',
      });
    return { sheet: file.replace(/\.csv$/, ''), data: data.map((row) => row.map(cellOf)), stickyRowsCount: 1 };
  });
  return writeXlsxFile(sheets).toBlob();
}
