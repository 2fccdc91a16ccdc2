import { type ReactNode, useState } from 'react';
import { readAmounts, withUnit } from '../project/amounts.js';
import { asText, type Entry, entriesOf, getIn, setIn } from '../project/values.js';
import { Curve } from '../ui/small-charts.js';
import { problemsUnder, useForm } from './form.js';
import { TextInput, UnitPart } from './inputs.js';
import { labelOf } from './labels.js';
import { FieldProblems, type FieldProps } from './row.js';
import { fieldsOf } from './schemas.js';
import { offerFor } from './units.js';

/** The points of a curve, which takes a paste from a spreadsheet. */
export function TableInput({ schema, keys }: FieldProps): ReactNode {
  const form = useForm();
  const rows = entriesOf(getIn(form.root, keys));
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const [isTooWide, setTooWide] = useState(false);
  const columns = Object.entries(fieldsOf(schema.items)).map(([key, own]) => {
    const offer = offerFor(own, form.units);
    const written = rows.map((row) => row[key]);
    const { unit, cells } = offer ? readAmounts(written) : { unit: '', cells: written.map(asText) };
    const usual = cells.some((cell) => /[1-9]/.test(cell)) ? '' : (chosen[key] ?? offer?.[0][0] ?? '');
    const { label, unit: fixed } = labelOf([...keys, key], form.units);
    return { key, label, offer, fixed, cells, unit: unit || usual };
  });
  const withCell = (row: Entry, c: number, cell: string, unit = columns[c].unit): Entry =>
    setIn(row, [columns[c].key], cell.trim() === '' ? undefined : withUnit(cell, unit));
  const write = (changed: Entry[]): void => form.set(keys, changed.length > 0 ? changed : undefined);

  function paste(r: number, c: number, given: string[][]): void {
    const lines = given[0].some((cell) => /^-?[\d.]/.test(cell)) ? given : given.slice(1);
    const fits = lines.every((line) => c + line.length <= columns.length);
    setTooWide(!fits);
    const pasted = (): Entry[] =>
      lines.map((line, k) => line.reduce((row, cell, j) => withCell(row, c + j, cell), rows[r + k] ?? {}));
    if (fits) write(rows.toSpliced(r, lines.length, ...pasted()));
  }
  function setUnit(c: number, unit: string): void {
    setChosen({ ...chosen, [columns[c].key]: unit });
    write(rows.map((row, r) => withCell(row, c, columns[c].cells[r], unit)));
  }
  const height = columns.find(({ key }) => key === 'elevation') ?? columns[1];
  const width = columns.find((column) => column !== height);
  const shown = [...rows.keys(), rows.length];
  return (
    <div className="points">
      <div className="scrolls">
        <table className="cells">
          <thead>
            <tr>
              {columns.map(({ key, ...column }, c) => (
                <th key={key} scope="col">
                  {column.label} <UnitPart {...column} onChange={(unit) => setUnit(c, unit)} />
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {shown.map((r) => (
              <tr key={r}>
                {columns.map(({ key, label, cells }, c) => (
                  <td key={key}>
                    <TextInput
                      aria-label={`${label}, row ${r + 1}`}
                      aria-invalid={problemsUnder(form, [...keys, r, key]).length > 0}
                      placeholder={r === rows.length && c === 0 ? 'Type or paste' : undefined}
                      value={cells[r] ?? ''}
                      onChange={(cell) => write(rows.toSpliced(r, 1, withCell(rows[r] ?? {}, c, cell)))}
                      onTable={(lines) => paste(r, c, lines)}
                    />
                  </td>
                ))}
                <td>
                  {r < rows.length && (
                    <button
                      type="button"
                      className="quiet"
                      aria-label={`Remove row ${r + 1}`}
                      onClick={() => write(rows.toSpliced(r, 1))}
                    >
                      ×
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isTooWide && (
        <FieldProblems
          problems={[
            { message: 'the paste has more columns than the table', cure: 'Copy only these columns, in this order.' },
          ]}
        />
      )}
      {width && height && (
        <Curve
          x={width.cells.map(Number.parseFloat)}
          y={height.cells.map(Number.parseFloat)}
          across={width.label}
          up={height.label}
        />
      )}
    </div>
  );
}
