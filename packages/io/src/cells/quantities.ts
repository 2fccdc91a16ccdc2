// What a header or a label says that its values are of.
import { withoutUnits } from '@tailrace/model/internal/quantities';
import type { Cell } from '../tables/table.js';
import { plain } from './words.js';

/** What a source is to hold. */
export type Sought = 'inflow' | 'storage' | 'level';
export type Quantity = Sought | 'outflow' | 'flow' | 'other';

/** The first that fits decides: an "inflow to storage" is an inflow, and a "release flow" an outflow. */
const WORDS: [Quantity, string][] = [
  [
    'inflow',
    'inflows?|in flows?|q ?in|aportacion(es)?|aportes?|afluencia|afluente|entradas?|zufluss|apports?|afflusso',
  ],
  [
    'outflow',
    'outflows?|out flows?|q ?out|releases?|released|spill(s|way)?|withdrawals?|defluencia|defluente|salidas?|desembalse|extraccion(es)?|abgabe|turbin(ed|ad[ao])',
  ],
  ['other', 'temperature|rain(fall)?|precip(itation)?|evap(oration|oracion)?'],
  ['level', 'levels?|stage|height|elev(ation|acion)?|res ele|nivel|cota|niveau|hauteur|livello|wasserstand'],
  [
    'storage',
    'storages?|stored?|stor|contents?|almacenamiento|almacenado|embalsad[ao]|armazenamento|volume util|(speicher)?inhalt',
  ],
  ['flow', 'flows?|discharge|streamflow|runoff|caudal|gasto|vazao|abfluss|durchfluss|debit|portata|afvoer'],
];
const PATTERNS = WORDS.map(([quantity, words]) => [quantity, new RegExp(`\\b(${words})\\b`)] as const);
const ANY = new RegExp(
  `\\b(${WORDS.map(([, words]) => words).join('|')}|res|reservoir|lake|water|mean|daily|monthly|total|to|of|in)\\b`,
  'g',
);

const wordsOf = (cell: Cell): string => plain(String(cell).replace(/(?<=[a-z]{3})(?=[A-Z])/g, ' '));

export function quantityIn(cell: Cell): Quantity | undefined {
  const words = wordsOf(cell);
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** What is left of a text without its quantity and its unit: a name, if it has one. */
export function nameIn(cell: Cell): string {
  return plain(plain(withoutUnits(cell)).replace(ANY, ' '));
}

/** Whether values of one quantity could be taken for those that are sought. */
export function mayBe(sought: Sought, found: Quantity | undefined): boolean {
  return found === undefined || found === sought || (sought === 'inflow' && found === 'flow');
}

/** As messages call them. */
export const PLURALS: Record<Quantity, string> = {
  inflow: 'inflows',
  outflow: 'outflows',
  flow: 'flows',
  storage: 'storages',
  level: 'levels',
  other: 'weather',
};
