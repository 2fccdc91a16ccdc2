// Storages, outflows and levels look just like inflows. Only what the file calls them tells them apart.
import type { InflowSource } from '@tailrace/model/internal/document';
import { mayBe, PLURALS, type Quantity, quantityIn, type Sought } from '../cells/quantities.js';
import { plain } from '../cells/words.js';
import { quote, type Table, tableError } from '../tables/table.js';
import { usgsSeries } from './agencies.js';
import type { Candidate } from './layout.js';
import { valuesFor } from './statements.js';

interface Said {
  text: string;
  quantity: Quantity;
}

/** A dam may be called High Level, or Alder Storage. */
function quantitiesIn(texts: string[], names: string[]): Said[] {
  return texts.flatMap((text) => {
    const rest = names.reduce(
      (words, name) => words.replace(` ${plain(name)} `, ' '),
      ` ${plain(text.replace(/(?<=[a-z]{3})(?=[A-Z])/g, ' '))} `,
    );
    const quantity = usgsSeries(text)?.[0] ?? quantityIn(rest);
    return quantity ? { text, quantity } : [];
  });
}

function doubtAmong(said: Said[], sought: Sought): Said | undefined {
  return said.some(({ quantity }) => quantity === sought)
    ? undefined
    : said.find(({ quantity }) => !mayBe(sought, quantity));
}

/** What a series's headers call it, if that is not what is sought. `names` are its dam's. */
export function headerInDoubt({ headers }: Candidate, sought: Sought, names: string[]): Said | undefined {
  return doubtAmong(quantitiesIn(headers, names), sought);
}

export const isHeadedAs = ({ headers }: Candidate, sought: Sought): boolean =>
  quantitiesIn(headers, []).some(({ quantity }) => mayBe(sought, quantity));

/** Refuses a series that the file calls something else, unless the source asks for it by that name. */
export function checkQuantity(
  table: Table,
  { dam, names, candidate }: { dam: string; names: string[]; candidate: Candidate },
  { sought, columns = {}, where = {} }: { sought: Sought } & Pick<InflowSource, 'columns' | 'where'>,
  warn: (warning: string) => void,
): void {
  const asked = [...(Object.hasOwn(columns, dam) ? [columns[dam]] : []), ...Object.values(where)].map(plain);
  const labels = candidate.labels().filter(({ role }) => role === 'kind');
  const keyed = candidate.statements.flatMap((statement) => valuesFor('kind', statement));
  const said = [labels.map(({ text }) => text), candidate.headers, keyed].map((texts) => quantitiesIn(texts, names));
  const isAsked = ({ text }: Said): boolean =>
    asked.some((name) => ` ${plain(text)} `.includes(` ${name} `) && (quantityIn(name) || name === plain(text)));
  if (said.flat().some(isAsked)) return;
  const [ofRows, ofHeaders, ofKeys] = said.map((some) => doubtAmong(some, sought));
  const doubt = ofRows ?? ofHeaders ?? (said[1].some(({ quantity }) => quantity === sought) ? undefined : ofKeys);
  const text = ({ text: words, quantity }: Said): string =>
    `${quote(words)} speaks of ${PLURALS[quantity]}, and not of ${PLURALS[sought]}`;
  // Weather under a header is only ever read because `dam` says so.
  if (doubt && (ofRows || doubt.quantity !== 'other')) {
    const key = ofRows ? `where: { ${labels.find((label) => label.text === doubt.text)?.name}` : `columns: { ${dam}`;
    const cure = `Give a file of ${PLURALS[sought]}. If these are the values that you mean, say so with ${key}: ${quote(doubt.text)} }.`;
    throw tableError(table, undefined, text(doubt), cure);
  }
  const titles = quantitiesIn(
    [...candidate.headers, ...candidate.statements.map((statement) => statement.text)],
    names,
  );
  const isSettled = [...said.flat(), ...titles].some(({ quantity }) => mayBe(sought, quantity));
  if (!isSettled && titles.length > 0)
    warn(`${table.file}: ${text(titles[0])}. Check that these are the values that you mean.`);
}
