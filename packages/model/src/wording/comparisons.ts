// What the command and the report both say of how replays compare. `figure` writes a number as each of them does.
import { type Basin, makesEnergy } from '../river/basin.js';
import { amountInWords } from './worth-units.js';

type Figure = (value: number) => string;

/** The ways of operating that an evaluation sets side by side, in the order in which they are shown. */
export const OPERATORS = [
  ['hindsight', 'Perfect foresight', 'knows every inflow in advance'],
  ['policy', 'Policy', 'fitted to the whole record'],
  ['outOfSample', 'Out of sample', 'is cross-validated, so it never saw the years that it operates'],
  ['observed', 'Observed', 'follows the storages that the reservoirs really had'],
  ['rules', 'Rule curves', 'follows the curves that were given'],
  ['demand', 'Demand rule', 'meets the demands while there is water'],
  ['minimum', 'Minimum rule', 'always releases the minimum'],
  ['maximum', 'Maximum rule', 'always releases the maximum'],
] as const;

/** What the policy would have given beyond a yardstick, in those things that the basin has. */
export function gainInWords(
  basin: Basin,
  {
    energy,
    shortage,
    flooding,
    finalStorage,
    score = 0,
  }: Record<'energy' | 'shortage' | 'flooding' | 'finalStorage', number> & { score?: number },
  figure: Figure,
  { name, size } = { name: 'hm³', size: 1 },
): string {
  const more = (value: number, unit: string, what: string): string =>
    Number(figure(Math.abs(value))) === 0
      ? `the same ${what}`
      : `${figure(Math.abs(value))} ${unit} ${value > 0 ? 'more' : 'less'} ${what}`;
  const gains = [
    makesEnergy(basin) && more(energy, 'GWh', 'energy'),
    basin.demands?.length && more(shortage / size, name, 'shortage'),
    basin.dams.some(({ flood }) => flood) && more(flooding / size, name, 'flooding'),
  ].filter((gain) => typeof gain === 'string');
  const given = gains.length > 0 ? `have given ${new Intl.ListFormat('en').format(gains)} a year, and ` : 'have ';
  const worth =
    basin.currency && score > 0 ? `, which in all is worth ${amountInWords(basin, score, figure)} a year` : '';
  return `would ${given}ended with ${more(finalStorage / size, name, 'water')} in store${worth}`;
}

/** That the policy scores worse than a yardstick, and why; or nothing, if it does not. */
export function lossInWords(
  basin: Basin,
  { score = 0, cause }: { score?: number; cause?: { what: string; by: number } },
  figure: Figure,
): string | undefined {
  if (!cause || Number(figure(-score).replaceAll(',', '')) <= 0) return undefined;
  return `scores ${amountInWords(basin, -score, figure)} a year worse, most of all by ${cause.what} (${amountInWords(basin, cause.by, figure)} a year)`;
}

/** How far a score over some `years` lies from a policy's. */
export function costOfSimplicity(basin: Basin, score: number, policy: number, years: number, figure: Figure): string {
  const gap = Math.abs(score - policy);
  const isNothing = (total: number): boolean => Number(figure(total / years)) === 0;
  if (isNothing(gap)) return 'the same as the policy';
  // A share of next to nothing says nothing.
  const share =
    isNothing(policy) || isNothing(score) ? '' : ` (${Number(((100 * gap) / Math.abs(policy)).toPrecision(2))}%)`;
  return `${amountInWords(basin, gap / years, figure)} a year${share} ${score < policy ? 'worse' : 'better'} than the policy`;
}

/** What more of each thing would add to a yield. The first is its limit. */
export function limitsInWords(
  { dams, canals = [] }: Basin,
  limits: { kind: 'storage' | 'outlet' | 'canal'; id: string; gain: number }[] = [],
): string | undefined {
  const named = limits.map(({ kind, id, gain }) => {
    const name = (kind === 'canal' ? canals : dams).find((one) => one.id === id)?.name;
    return { what: `the ${kind === 'canal' ? 'capacity' : kind} of ${name}`, gain: `${Math.round(100 * gain)}%` };
  });
  if (named.length === 0) return undefined;
  const others = named.slice(1, 4).map(({ what, gain }) => `${gain} for ${what}`);
  return `The limit is ${named[0].what}: a quarter more would add ${named[0].gain} to the first yield${others.length > 0 ? `, against ${new Intl.ListFormat('en').format(others)}` : ''}.`;
}

/** What must be read with any figure from drawn years. */
export function drawsInWords({
  years,
  seed,
  recordYears,
  meanError,
  outdone,
}: Record<'years' | 'seed' | 'recordYears' | 'meanError', number> & {
  outdone: Record<'years' | 'share', number>[];
}): string {
  const list = (parts: (string | number)[]): string => new Intl.ListFormat('en').format(parts.map(String));
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  return [
    `The ${years.toLocaleString('en-US')} synthetic years (seed ${seed}) are a model of the record, not a forecast.`,
    `Its ${recordYears} years give the mean inflow to within ±${percent(meanError)}, and the synthetic years include that uncertainty.`,
    `Its worst droughts of ${list(outdone.map((one) => one.years))} years are exceeded in ${list(outdone.map(({ share }) => percent(share)))} of synthetic records of the same length.`,
    'A share near 0 or 100% means that the model does not reproduce such droughts.',
  ].join(' ');
}

export const fittedInWords = (drawn = 0): string =>
  drawn > 0
    ? `the record and ${drawn.toLocaleString('en-US')} synthetic years, which are a model of it and not a forecast`
    : 'the record alone';

/** The years that an outlook replayed. */
export function tracesInWords({
  traces,
  wetness,
  class: given,
}: {
  traces: number;
  wetness?: number;
  class?: number;
}): string {
  const after =
    wetness === undefined
      ? given && ` that follow a month of class ${given}`
      : `, each as it would have been after a wetness of ${wetness.toFixed(1)} (0 is usual)`;
  return `${traces} stretches of the record${after ?? ''}`;
}

/** How reliably a yield is met. */
export const standardInWords = ({ reliability, onceIn }: { reliability: number; onceIn?: number }): string =>
  onceIn ? `All but 1 year in ${onceIn}` : `${Number((100 * reliability).toPrecision(6))}% of the time`;

/** What must be said of hindsight, as sentences that follow its name. */
export function hindsightInWords(byDay: boolean): string {
  return `is a benchmark that can be reached, not a strict bound.${byDay ? ' It works by month, so it does not see daily floods.' : ''}`;
}

/** Whether better operation could raise a yield, or only new works. */
export function boundInWords(
  answers: { factor?: number | null; bound?: number }[],
  target: number,
  figure: (value: number) => string,
  unit = 'hm³',
): string | undefined {
  const { factor, bound } = answers.find((answer) => answer.bound !== undefined) ?? {};
  if (!factor || !bound) return undefined;
  const gain = Math.round(100 * (bound / factor - 1));
  return `With perfect foresight, an operator could supply at most ${figure(bound * target)} ${unit} a year without fail, so better operation could add ${gain < 1 ? 'less than 1%' : `no more than ${gain}%`}.`;
}
