// The settings that a sweep varies. The command, the API and the library all come through here.
import { InputError, type Settings } from '@tailrace/model';
import { isWrongKey } from '@tailrace/model/internal/document';
import { throwIfAny, validate } from '@tailrace/model/internal/problems';
import * as z from 'zod';

export const MOST_RUNS = 10_000;

export const sweepSettings = z.object({
  vary: z
    .record(z.string().min(1), z.array(z.unknown()).min(1))
    .refine((vary) => Object.keys(vary).length > 0, 'Name at least one setting to vary.')
    .describe('The values to try, by dotted key'),
});

/** The values to try, by dotted key: `{ 'inflows.scale': [1, 0.8] }`. */
export type Variations = Record<string, unknown[]>;

/** Every combination of the values, with the last setting changing fastest. */
export function combinations(given: Variations): Settings[] {
  validate(sweepSettings, { vary: given });
  const entries = Object.entries(given);
  const count = entries.reduce((product, [, values]) => product * values.length, 1);
  if (count > MOST_RUNS) {
    throw new InputError({
      path: 'vary',
      message: `${count} runs are over the limit of ${MOST_RUNS}`,
      cure: 'Try fewer values.',
    });
  }
  return entries.reduce<Settings[]>(
    (partial, [path, values]) => partial.flatMap((settings) => values.map((value) => ({ ...settings, [path]: value }))),
    [{}],
  );
}

/** Settings that show whether the varied keys lead anywhere. A null would remove its key, right or wrong. */
export function probeOf(vary: Variations): Settings {
  return Object.fromEntries(Object.entries(vary).map(([key, [value]]) => [key, value ?? 0]));
}

/** Of the failure to load the probe, throws what would fail every run: a key that leads nowhere. */
export function refuseWrongKeys(vary: Variations, failure: unknown): void {
  if (!(failure instanceof InputError)) throw failure;
  throwIfAny(failure.problems.filter((problem) => Object.keys(vary).some((key) => isWrongKey(problem, key))));
}
