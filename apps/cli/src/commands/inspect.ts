// The commands that show a system as it was understood.
import { dailyInflowsCsv, inflowsCsv } from '@tailrace/io';
import { formatMonth, InputError } from '@tailrace/model';
import { withStepOf } from '@tailrace/model/internal/document';
import { drawsInWords } from '@tailrace/model/internal/wording';
import { check as checkSystem, withDrawnYears } from '@tailrace/study/any';
import type { SolverFlags, SystemFlags } from '../flags.js';
import { solverOptions, withLoaded } from '../load.js';
import { checkText } from '../print/check.js';
import { show, warn } from '../print/text.js';
import { print } from '../stdout.js';

export async function check(file: string, flags: SolverFlags): Promise<void> {
  const checked = await withLoaded(file, { ...flags, checksAlternatives: true }, ({ system }) =>
    checkSystem(system, solverOptions(flags)),
  );
  show(flags, checked, () => checkText(checked));
  warn(checked.warnings);
}

interface InflowFlags extends SolverFlags {
  drawn?: number;
  seed?: number;
  byDay?: boolean;
}

export async function inflows(file: string, flags: InflowFlags): Promise<void> {
  const { drawn, seed, byDay } = flags;
  const { system, draws } = await withLoaded(file, flags, (loaded) => {
    const real = byDay ? withStepOf(loaded.system, 'day') : loaded.system;
    if (byDay && !real.inflows.days)
      throw new InputError({
        path: '--by-day',
        message: 'the record has only months',
        cure: 'Give daily inflows, or leave this out.',
      });
    return drawn ? withDrawnYears(real, { drawn, seed }, solverOptions(flags)) : { system: real, draws: undefined };
  });
  const { start, series, days } = system.inflows;
  const csv = (byDay ? dailyInflowsCsv : inflowsCsv)(system).trimEnd();
  // The mark lets a spreadsheet read accents. Plain text goes without, since it gets in the way of other programs.
  show(
    flags,
    { start: formatMonth(start), unit: 'hm3', series, ...(byDay && { days }), ...(draws && { draws }) },
    () => [/\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv],
  );
  if (draws) console.error(drawsInWords(draws));
  warn(system.warnings);
}

export async function bundle(file: string, flags: SystemFlags): Promise<void> {
  const loaded = await withLoaded(file, { ...flags, checksAlternatives: true }, (both) => both);
  print(JSON.stringify(loaded.bundle));
  warn(loaded.system.warnings);
}
