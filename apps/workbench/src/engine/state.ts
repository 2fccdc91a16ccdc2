// Storages, levels and flows as a form has them, with their units, in the units that the studies take.
import { InputError, type Problem, reservoirsOf, type System } from '@tailrace/model';
import { storageAtShare } from '@tailrace/model/internal/document';
import { parsePercent, sizeInMonth, splitQuantity, unitSize } from '@tailrace/model/internal/quantities';
import { asText, type Entry, entryOf } from '../project/values.js';

export interface Storages {
  storages: Record<string, number>;
  levels: Record<string, number>;
}

const unreadable = (path: string, given: unknown): InputError =>
  new InputError({
    path,
    message: `found "${asText(given)}"`,
    cure: 'Give a number with a decimal point, and choose its unit.',
  });

/** In hm³. A flow lasts the `month`, from 1, or so many of its `days`. */
export function volumeIn(path: string, given: unknown, month: number, days?: number): number | undefined {
  if (given === undefined) return undefined;
  const { amount = NaN, unit = '' } = splitQuantity(asText(given)) ?? {};
  const volume = amount === 0 ? 0 : amount * (sizeInMonth(unit, month - 1, days) ?? NaN);
  if (Number.isNaN(volume)) throw unreadable(path, given);
  return volume;
}

/** `given` is by reservoir id. A plain number is in the system's unit of volume. */
export function storagesIn(system: System, given: unknown): Storages {
  const [storages, levels]: [string, number][][] = [[], []];
  for (const { id, storage } of reservoirsOf(system)) {
    const text = asText(new Map(Object.entries(entryOf(given))).get(id));
    if (text === '') continue;
    const [share, { amount = NaN, unit = '' } = {}] = [parsePercent(text), splitQuantity(text)];
    const [length, volume] = [unitSize('length', unit), unitSize('volume', unit || system.volumeUnit)];
    if (share !== undefined) storages.push([id, storageAtShare(storage, share)]);
    else if (length) levels.push([id, amount * length]);
    else if (volume && !Number.isNaN(amount)) storages.push([id, amount * volume]);
    else throw unreadable(`state.${id}`, text);
  }
  return { storages: Object.fromEntries(storages), levels: Object.fromEntries(levels) };
}

/** Rethrows a query's problems at the form's own fields. */
export function blameForm(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const placed = (problem: Problem): Problem => ({
    ...problem,
    path: problem.path?.replace(/^(storages|levels)\b/, 'state'),
  });
  throw new InputError(error.problems.map(placed));
}

export function dateOf({ date, period }: Entry): { month: number; day?: number } {
  const [month, day] = /^\d+-(\d\d)-(\d\d)$/.exec(asText(date))?.slice(1).map(Number) ?? [];
  if (!month) throw new InputError({ path: 'date', message: 'missing', cure: 'Give the date.' });
  return period === 'day' ? { month, day } : { month };
}

/** The inflow of the month before, as the studies take it. */
export function beforeIn(form: Entry): number[] | undefined {
  const volume = volumeIn('before', form.before, ((dateOf(form).month + 10) % 12) + 1);
  return volume === undefined ? undefined : [volume];
}
