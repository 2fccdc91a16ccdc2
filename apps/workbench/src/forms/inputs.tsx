// The controls that fields are made of.
import { type InputHTMLAttributes, type ReactNode, useState } from 'react';
import { type Amounts, pastedRows, readAmounts, writeAmounts } from '../project/amounts.js';
import type { Ties } from './row.js';
import { type Offer, prettyUnit } from './units.js';

interface TextProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  value: string;
  onChange(text: string): void;
  /** Takes a paste of several cells. */
  onTable?(rows: string[][]): void;
}

/** While it has the focus it shows what was typed, so that "1." is not tidied to "1" under the user's hands. */
export function TextInput({ value, onChange, onTable, ...rest }: TextProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      translate="no"
      {...rest}
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(target.value);
      }}
      onBlur={() => setTyped(undefined)}
      onPaste={(event) => {
        const rows = pastedRows(event.clipboardData.getData('text'));
        if (!onTable || rows.flat().length < 2) return;
        event.preventDefault();
        setTyped(undefined);
        onTable(rows);
      }}
    />
  );
}

interface SelectProps extends Ties {
  value: string;
  offer: Offer;
  /** The label of no choice, where that is one. */
  none?: string;
  onChange(value: string): void;
  className?: string;
}

/** A value that is not on offer is shown all the same: a control must not say other than the file does. */
export function Select({ value, offer, none, onChange, ...rest }: SelectProps): ReactNode {
  const options: Offer = [...(none === undefined ? [] : [['', none] as Offer[number]]), ...offer];
  if (!options.some(([written]) => written === value)) options.push([value, prettyUnit(value) || '–']);
  return (
    <select {...rest} translate="no" value={value} onChange={({ target }) => onChange(target.value)}>
      {[...new Map(options)].map(([written, label]) => (
        <option key={written} value={written}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** A value as cells and a unit. The unit that was chosen is remembered while there is no number to carry it. */
export function useAmounts(
  value: unknown,
  offer: Offer | undefined,
  set: (value: unknown) => void,
): [Amounts, (change: Partial<Amounts>) => void] {
  const [chosen, setChosen] = useState<string>();
  const { unit, cells } = readAmounts(value);
  const isBare = cells.every((cell) => !/[1-9]/.test(cell) || (cells.length === 1 && Number.isNaN(Number(cell))));
  const amounts = { unit: unit || (isBare ? (chosen ?? offer?.[0][0] ?? '') : ''), cells };
  return [
    amounts,
    (change) => {
      const next = { ...amounts, ...change };
      setChosen(next.unit);
      set(writeAmounts(next));
    },
  ];
}

export function UnitPart({
  label,
  unit,
  offer,
  fixed,
  onChange,
}: {
  label: string;
  unit: string;
  offer?: Offer;
  fixed?: string;
  onChange(unit: string): void;
}): ReactNode {
  if (offer)
    return <Select className="unit" aria-label={`Unit of ${label}`} value={unit} offer={offer} onChange={onChange} />;
  return fixed ? <span className="unit">{prettyUnit(fixed)}</span> : null;
}

interface AmountProps {
  ties: Ties;
  label: string;
  value: unknown;
  offer?: Offer;
  /** The unit of a plain number. */
  fixed?: string;
  placeholder?: string;
  onChange(value: unknown): void;
}

export function AmountInput({ ties, label, value, offer, fixed, placeholder, onChange }: AmountProps): ReactNode {
  const [{ unit, cells }, change] = useAmounts(value, offer, onChange);
  // With no unit to choose, one that was typed must stay in sight.
  const text = offer || !unit ? cells[0] : `${cells[0]} ${unit}`;
  return (
    <div className="amount">
      <TextInput
        {...ties}
        placeholder={placeholder}
        value={text}
        onChange={(cell) => change({ cells: [cell], ...(!offer && { unit: '' }) })}
      />
      <UnitPart label={label} unit={unit} offer={offer} fixed={fixed} onChange={(chosen) => change({ unit: chosen })} />
    </div>
  );
}
