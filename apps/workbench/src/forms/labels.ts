// What the forms call each key. A key that is missing here still appears, under its own name.
import type { Key } from '@tailrace/model/internal/problems';
import type { Units } from './units.js';

/** A label, the unit of its plain number, and its meaning where the schema gives none or names a key. */
type Label = [label: string, unit?: keyof Units | (string & {}), meaning?: string];

/** By the end of the key's path, without positions. The longest that fits is taken. */
const LABELS: Record<string, Label> = {
  id: ['Id'],
  downstream: ['Flows to', '', 'The dam that receives the release and the spill'],
  travel: ['Travel time'],
  ownInflow: ['Has local inflow', '', 'Choose No if it gets water only from other dams'],
  flood: ['Flood limit'],
  'flood.above': ['Channel capacity'],
  penalty: ['Penalty', 'ofWater'],
  firstPenalty: ['Penalty of the first unit', 'ofWater'],
  'firmPower.penalty': ['Penalty', 'ofEnergy'],
  'load.penalty': ['Cost of unserved energy', 'ofEnergy'],
  'reservoirs.storage': ['Storage', '', 'The operating range of the reservoir'],
  'storage.min': ['Minimum (inactive)'],
  'storage.max': ['Maximum (full)'],
  initial: ['Initial', '', 'By default the reservoir starts full'],
  curve: ['Elevation–storage curve', '', 'It is needed for levels, a tailwater or evaporation'],
  'curve.storage': ['Storage', 'volume'],
  elevation: ['Elevation', 'length'],
  'curve.area': ['Area', 'area'],
  evaporation: ['Net evaporation', 'depth', 'It needs areas in the curve'],
  'reservoirs.release': ['Release', '', 'The limits on the controlled release'],
  'release.min': ['Minimum', '', 'The required release, such as an environmental flow'],
  'release.max': ['Maximum'],
  outlets: ['Outlet rating curve'],
  ramp: ['Ramping limits'],
  up: ['Largest rise in a day'],
  down: ['Largest fall in a day'],
  plant: ['Power plant'],
  tailwater: ['Tailwater', 'length', 'The level of the river below the dam'],
  head: ['Head', 'length'],
  specificPower: ['Specific power', 'MW per m3/s'],
  efficiency: ['Efficiency', '0 to 1'],
  maxFlow: ['Maximum flow'],
  guide: ['Guide curves', '', 'Storages that the optimizer pays a penalty to cross'],
  penalties: ['Penalties', '', 'The guide curve penalties apply each month'],
  spill: ['Spill', 'ofWater'],
  deficit: ['Release below the minimum', 'ofWater'],
  aboveGuide: ['Above the upper guide curve', 'ofWater'],
  belowGuide: ['Below the lower guide curve', 'ofWater'],
  at: ['Taken at', '', 'The dam where the water is withdrawn'],
  takes: ['Side of the dam'],
  returned: ['Return flow', '0 to 1'],
  'canals.from': ['From', '', 'The dam where the water is diverted'],
  'canals.to': ['To', '', 'The dam that receives the water'],
  loss: ['Loss', '0 to 1'],
  units: ['Units', '', 'Of plain numbers and of curve files. Changing one does not convert the numbers'],
  price: ['Energy price', 'ofEnergy'],
  load: ['Load (hydrothermal system)'],
  thermal: ['Thermal plants'],
  'thermal.cost': ['Cost', 'ofEnergy'],
  blocks: ['Load blocks'],
  peaks: ['Peak prices'],
  seed: ['Random seed'],
  'grid.step': ['Step', 'volume'],
  grid: ['Storage grid (SDP)'],
  discount: ['Discount factor', '0 to 1'],
  caution: ['Risk aversion (CVaR weight)', '0 to 1'],
  stop: ['Stopping criterion'],
  maxSeconds: ['Time limit', 's'],
  'simulation.step': ['Time step'],
  endPrice: ['Value of the final storage', 'ofEnergy'],
  cost: ['Annual cost', 'money'],
  capital: ['Capital cost', 'money'],
  life: ['Life', 'years'],
  rate: ['Interest rate', '0 to 1'],
  set: ['Changes by key'],

  unit: ['Unit'],
  sheet: ['Worksheet'],
  decimal: ['Decimal mark'],
  dateOrder: ['Order of day and month'],
  weeks: ['Week numbers'],
  dated: ['A date marks the'],
  from: ['First month to use'],
  to: ['Last month to use'],
  cumulative: ['Total natural flows'],
  missing: ['Gaps'],
  missingCodes: ['Codes for a gap'],
  overruleUnit: ['Overrule the stated unit', '', 'Use the unit chosen here, whatever the file states'],
  where: ['Row filter'],
  start: ['First month', '', 'Of the values typed in here'],
  series: ['Monthly values typed in'],
  'inflows.days': ['Daily values typed in', '', 'A value for each day of whole months'],
  'observed.days': ['Daily values typed in', '', 'A value for each day of whole months'],

  criteria: ['Stopping criteria'],
  folds: ['Cross-validation folds'],
  synthetic: ['Resampled records'],
  blockYears: ['Block length', 'years'],
  vary: ['Settings to vary'],
  month: ['Starting month'],
  months: ['Horizon', 'months'],
  class: ['Inflow class'],
  before: ['Inflows of earlier months', 'hm3'],
  curves: ['Curves for each reservoir', '', 'Where there are none to start from'],
  drawn: ['Synthetic years'],
  demand: ['Demand', '', 'The demand whose yield is to be found'],
  reliability: ['Reliabilities'],
  onceIn: ['Return periods', 'years'],
  size: ['Find the storage of', '', 'The storage that the demand needs, in place of its yield'],
  scale: ['Scale on the inflows'],
  days: ['Duration', 'days'],
  combine: ['Study combinations'],
};

const CHOICES: Record<string, string> = {
  above: 'Above the dam',
  below: 'Below the dam',
  auto: 'Automatic',
  grid: 'SDP on a grid',
  sddp: 'SDDP',
  dmy: 'Day, then month',
  mdy: 'Month, then day',
  iso: 'ISO weeks',
  calendar: 'From 1 January',
  start: 'Start of its period',
  end: 'End of its period',
  error: 'Refuse them',
  'monthly-mean': 'Fill with the monthly mean',
};

const inWords = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase());

export const choiceLabel = (value: string): string => (Object.hasOwn(CHOICES, value) ? CHOICES[value] : inWords(value));

export function labelOf(keys: readonly Key[], units: Units): { label: string; unit: string; meaning?: string } {
  if (keys.at(-2) === 'allow') return { label: String(keys.at(-1)), unit: '0 to 1' };
  const names = keys.filter((key) => typeof key === 'string');
  const ending = names.map((_, k) => names.slice(k).join('.')).find((path) => Object.hasOwn(LABELS, path));
  const [label, unit = '', meaning] = ending ? LABELS[ending] : [inWords(names.at(-1) ?? '')];
  return { label, unit: unit in units ? units[unit as keyof Units] : unit, meaning };
}
