import type { Total } from '@tailrace/model/internal/wording';
import { displayOf } from '../drawing/units.js';

export const headOf = ({ name, unit }: Pick<Total, 'name' | 'unit'>): string =>
  `${name} (${unit ? `${displayOf(unit).name}/year` : 'a year'})`;
export const yearlyUnit = ({ unit }: Total): string => `${displayOf(unit).name} a year`.trim();

/** A total of a replay, in the unit that is shown. */
export const shownOf = ({ unit, of }: Total, replay: Parameters<Total['of']>[0]): number =>
  displayOf(unit).of(of(replay));
