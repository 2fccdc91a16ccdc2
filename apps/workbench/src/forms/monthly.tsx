import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { type ReactNode, useState } from 'react';
import { asText, getIn } from '../project/values.js';
import { Bars } from '../ui/small-charts.js';
import { useForm } from './form.js';
import { TextInput, UnitPart, useAmounts } from './inputs.js';
import { FieldProblems, type FieldProps, Row } from './row.js';
import { offerFor } from './units.js';

/** Twelve cells with a paste laid over them from one month on. Undefined if it does not fit. */
export function withPaste(cells: string[], month: number, rows: string[][]): string[] | undefined {
  const figures = rows.flat().filter((cell) => /\d|^m(in|ax)$/.test(cell));
  const from = figures.length === 12 ? 0 : month;
  const isLine = figures.length === 12 || figures.length === rows.flat().length;
  return isLine && from + figures.length <= 12
    ? MONTH_NAMES.map((_, m) => figures[m - from] ?? cells[m] ?? cells[0])
    : undefined;
}

export const WRONG_PASTE = {
  message: 'the paste does not fit the twelve months',
  cure: 'Copy one row or column of numbers, from January.',
};

/** One value for the year, or one for each month. */
export function MonthlyField(props: FieldProps): ReactNode {
  const { schema, keys } = props;
  const form = useForm();
  const offer = offerFor(schema.anyOf?.[0] ?? {}, form.units);
  const [{ unit, cells }, change] = useAmounts(getIn(form.root, keys), offer, (value) => form.set(keys, value));
  const [isPasteWrong, setPasteWrong] = useState(false);
  const isByMonth = cells.length !== 1;

  function paste(month: number, rows: string[][]): void {
    const pasted = withPaste(cells, month, rows);
    setPasteWrong(!pasted);
    if (pasted) change({ cells: pasted });
  }
  const toggle = (
    <button
      type="button"
      className="link"
      aria-pressed={isByMonth}
      onClick={() =>
        change({ cells: isByMonth ? [cells[0] ?? ''] : MONTH_NAMES.map(() => cells[0] || asText(schema.default)) })
      }
    >
      By month
    </button>
  );
  return (
    <Row {...props} isWide={isByMonth} aside={toggle}>
      {(ties, { label, unit: fixed }) => (
        <>
          {isByMonth && (
            <div className="months">
              {MONTH_NAMES.map((name, m) => (
                <div key={name}>
                  <span aria-hidden="true">{name.slice(0, 3)}</span>
                  <TextInput
                    {...ties}
                    id={m === 0 ? ties.id : undefined}
                    aria-label={`${label} in ${name}`}
                    value={cells[m] ?? ''}
                    onChange={(cell) =>
                      change({ cells: MONTH_NAMES.map((_, k) => (k === m ? cell : (cells[k] ?? ''))) })
                    }
                    onTable={(rows) => paste(m, rows)}
                  />
                </div>
              ))}
            </div>
          )}
          <div className="amount">
            {isByMonth ? (
              <Bars values={cells.map(Number)} />
            ) : (
              <TextInput
                {...ties}
                placeholder={asText(schema.default)}
                value={offer || !unit ? cells[0] : `${cells[0]} ${unit}`}
                onChange={(cell) => change({ cells: [cell], ...(!offer && { unit: '' }) })}
                onTable={(rows) => paste(0, rows)}
              />
            )}
            <UnitPart
              label={label}
              unit={unit}
              offer={offer}
              fixed={fixed}
              onChange={(chosen) => change({ unit: chosen })}
            />
          </div>
          <FieldProblems problems={isPasteWrong ? [WRONG_PASTE] : []} />
        </>
      )}
    </Row>
  );
}
