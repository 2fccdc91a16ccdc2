// What the command and the report both say of how replays compare. `figure` writes a number as each of them does.
import { type Basin, makesEnergy } from './basin.js';

type Figure = (value: number) => string;

/** The ways of operating that an evaluation sets side by side, in the order in which they are shown. */
export const OPERATORS = [
  ['hindsight', 'Hindsight', 'knows every inflow in advance'],
  ['policy', 'Policy', 'fitted to the whole record'],
  ['outOfSample', 'Out of sample', 'never saw the years that it operates'],
  ['observed', 'Observed', 'follows the storages that the lakes really had'],
  ['rules', 'Rule curves', 'follows the curves that were given'],
  ['demand', 'Demand rule', 'meets the demands while there is water'],
  ['minimum', 'Minimum rule', 'always plans the least release'],
  ['maximum', 'Maximum rule', 'always plans the most'],
] as const;

/** What the policy would have given beyond a yardstick, in those things that the basin has. */
export function gainInWords(
  basin: Basin,
  { energy, shortage, flooding, finalStorage }: Record<'energy' | 'shortage' | 'flooding' | 'finalStorage', number>,
  figure: Figure,
): string {
  const more = (value: number, unit: string, what: string): string =>
    Number(figure(Math.abs(value))) === 0
      ? `the same ${what}`
      : `${figure(Math.abs(value))} ${unit} ${value > 0 ? 'more' : 'less'} ${what}`;
  const gains = [
    makesEnergy(basin) && more(energy, 'GWh', 'energy'),
    basin.demands?.length && more(shortage, 'hm³', 'shortage'),
    basin.dams.some(({ flood }) => flood) && more(flooding, 'hm³', 'flooding'),
  ].filter((gain) => typeof gain === 'string');
  const given = gains.length > 0 ? `have given ${new Intl.ListFormat('en').format(gains)} a year, and ` : 'have ';
  return `would ${given}ended with ${more(finalStorage, 'hm³', 'water')} in store`;
}

/** How far a score over some `years` lies from a policy's. */
export function costOfSimplicity(basin: Basin, score: number, policy: number, years: number, figure: Figure): string {
  const [gap, unit] = [Math.abs(score - policy), makesEnergy(basin) ? ' GWh' : ''];
  const share = policy === 0 ? '' : ` (${Number(((100 * gap) / Math.abs(policy)).toPrecision(2))}%)`;
  return `${figure(gap / years)}${unit} a year${share} ${score < policy ? 'worse' : 'better'} than the policy`;
}
