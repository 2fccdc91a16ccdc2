// Which column of a table feeds which dam.
import type { Survey } from '@tailrace/io/internal';
import type { Problem } from '@tailrace/model';
import type { Key } from '@tailrace/model/internal/problems';
import { freeId, type List, withElement } from '../project/elements.js';
import { type Entry, entryOf, getIn, setIn } from '../project/values.js';

/** What a column's header says once its quantity and its unit are taken off. */
const nameIn = (label: string): string =>
  label.replace(/\s*[([].*[)\]]\s*$/, '').replace(/^(inflows?|flows?)[\s_:]+|[\s_]+(inflows?|flows?)$/i, '') || label;

/** Gives a column to a dam, or with no id to none. */
export function withColumn(river: Entry, keys: Key[], label: string, id?: string): Entry {
  const others = Object.entries(entryOf(getIn(river, [...keys, 'columns']))).filter(
    ([dam, header]) => dam !== id && String(header) !== label,
  );
  const columns = Object.fromEntries(id ? [...others, [id, label]] : others);
  return setIn(
    setIn(river, [...keys, 'dam'], undefined),
    [...keys, 'columns'],
    id || others.length > 0 ? columns : undefined,
  );
}

export function withDamFor(river: Entry, keys: Key[], label: string, list: List): Entry {
  const name = nameIn(label);
  return withColumn(withElement(river, list, { name }), keys, label, freeId(river, name));
}

export const statedUnit = ({ columns }: Survey): string | undefined => {
  const units = new Set(columns.flatMap(({ unit }) => unit ?? []));
  return units.size === 1 ? [...units][0] : undefined;
};

/** What to say in place of a cure that names a key, by that key. The first that fits is taken. */
const CHOICES: [key: string, inCure: RegExp, cure: string][] = [
  [
    'unit',
    /overruleUnit/,
    'Choose the unit of the values. If the file is wrong, overrule it under "More ways to read it".',
  ],
  ['sheet', /^Set sheet/, 'Choose the worksheet here.'],
  ['decimal', /\bdecimal\b/, 'Choose the decimal mark here.'],
  ['dateOrder', /^Set dateOrder/, 'Choose the order here.'],
  ['weeks', /^Set weeks/, 'Choose how the weeks are numbered here.'],
  ['dated', /^Set dated/, 'Choose it here.'],
  ['firstYear', /^Set firstYear/, "Give the file's earliest year here."],
  ['missing', /set missing:/, 'Choose how to fill the gaps here, or use fewer months.'],
  ['columns', /\bcolumns: \{|name one with columns|^Set dam or columns/, 'Choose the dam of each column in the table.'],
];

/** A reader's problem at the control that settles it, if there is one. */
export function atItsControl(problem: Problem, source: string): Problem {
  const [key, , cure] = CHOICES.find(([, inCure]) => inCure.test(problem.cure)) ?? [];
  const where = problem.line && !problem.path ? `line ${problem.line}: ` : '';
  return key && cure ? { path: `${source}.${key}`, message: `${where}${problem.message}`, cure } : problem;
}
