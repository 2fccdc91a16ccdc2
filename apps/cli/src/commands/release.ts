import { readPolicy } from '@tailrace/io';
import { InputError } from '@tailrace/model';
import { MONTH_NAMES, monthNamed, splitQuantity, unitSize } from '@tailrace/model/internal';
import { release as advise } from '@tailrace/study';
import { figure, show, table } from '../print/text.js';

interface ReleaseFlags {
  month: string;
  storage?: string[];
  level?: string[];
  class?: number;
  inflow?: string;
  json?: boolean;
}

const MEASURES = {
  volume: { unit: 'hm3', cure: 'Give a number of hm³, or one with its unit, as in 730kaf.' },
  length: { unit: 'm', cure: 'Give a number of m, or one with its unit, as in 3560ft.' },
};

function quantity(flag: string, text: string, dimension: keyof typeof MEASURES): number {
  const { unit: usual, cure } = MEASURES[dimension];
  const found = splitQuantity(text);
  const size = found && unitSize(dimension, found.unit || usual);
  if (!found || !size) throw new InputError({ path: flag, message: `found "${text}"`, cure });
  return found.amount * size;
}

function byReservoir(
  flag: string,
  texts: string[] | undefined,
  dimension: keyof typeof MEASURES,
): Record<string, number> {
  const found = new Map<string, number>();
  for (const text of texts ?? []) {
    const [, id, value] = /^(.+)=([^=]*)$/.exec(text) ?? [];
    if (id === undefined || found.has(id)) {
      throw new InputError({
        path: flag,
        message: `found "${text}"`,
        cure: `Give each reservoir once, as in ${flag} upper=900.`,
      });
    }
    found.set(id, quantity(`${flag} ${id}`, value, dimension));
  }
  return Object.fromEntries(found);
}

function monthOf(text: string): number {
  const named = monthNamed(text);
  if (named >= 0 || /^(0?[1-9]|1[0-2])$/.test(text)) return named + 1 || Number(text);
  throw new InputError({ path: '--month', message: `found "${text}"`, cure: "Give 1 to 12, or a month's name." });
}

export async function release(file: string, flags: ReleaseFlags): Promise<void> {
  const query = {
    month: monthOf(flags.month),
    storages: byReservoir('--storage', flags.storage, 'volume'),
    levels: byReservoir('--level', flags.level, 'length'),
    class: flags.class,
    inflow: flags.inflow === undefined ? undefined : quantity('--inflow', flags.inflow, 'volume'),
  };
  const policy = await readPolicy(file);
  try {
    const advice = advise(policy, query);
    const rows = policy.reservoirs.map(({ id, name }) => [
      name,
      ...[advice.storages, advice.releases, advice.flows].map((values) => figure(values[id])),
      figure(advice.waterValues[id], 4),
    ]);
    const { classes } = policy.inflowModel;
    show(flags, advice, () => [
      `${policy.name}: ${MONTH_NAMES[advice.month - 1]}${classes > 1 ? `, inflow class ${advice.class} of ${classes}` : ''}`,
      table(['Reservoir', 'Storage (hm³)', 'Release (hm³)', 'Release (m³/s)', 'Water value (GWh/hm³)'], rows),
    ]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The query's keys are this command's flags.
    const asFlag = (path = ''): string => `--${path.replace(/^(storage|level)s\./, '$1 ')}`;
    const withUnits = (cure: string): string =>
      cure.replace(/(to [\d.]+ (hm³|m))\.$/, '$1, or add its unit, as in 730kaf or 3560ft.');
    throw new InputError(
      error.problems.map(({ path, message, cure }) => ({ path: asFlag(path), message, cure: withUnits(cure) })),
    );
  }
}
