import { type AnyPolicy, parseAnyPolicy, type System } from '@tailrace/model';
import { checkFit } from '@tailrace/model/internal/policy';
import { floodUnitsOf } from '@tailrace/model/internal/wording';
import { adviceInParts, percent } from '@tailrace/report/internal';
import { release } from '@tailrace/study/any';
import { textOf } from '../project/project.js';
import { type Entry, entryOf } from '../project/values.js';
import { beforeIn, blameForm, dateOf, storagesIn, volumeIn } from './state.js';

export interface AdviceQuestion {
  system: System;
  /** A `policy.json`, and what tells it from any other. */
  policy: { bytes: Uint8Array; stamp: string };
  /** The Today form. */
  form: Entry;
}

let last: { stamp: string; policy: AnyPolicy } | undefined;

const figure = (value: number | undefined, digits: number): string =>
  value?.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? '–';

export async function adviceFor({
  system,
  policy: { bytes, stamp },
  form,
}: AdviceQuestion): Promise<ReturnType<typeof adviceInParts>> {
  if (last?.stamp !== stamp) last = { stamp, policy: parseAnyPolicy(JSON.parse(textOf(bytes))) };
  const [{ policy }, { month, day }] = [last, dateOf(form)];
  checkFit(system, policy);
  const byDam = (key: string, days?: number): Record<string, number> =>
    Object.fromEntries(
      Object.entries(entryOf(form[key]))
        .filter(([id]) => system.dams.some((dam) => dam.id === id))
        .map(([id, given]) => [id, volumeIn(`${key}.${id}`, given, month, days) ?? 0]),
    );
  const advice = await release(policy, {
    month,
    day,
    ...storagesIn(system, form.state),
    class: form.class as number | undefined,
    inflow: volumeIn('inflow', form.inflow, month),
    before: beforeIn(form),
    forecast: byDam('forecast', day && 1),
    ...(day && { yesterday: byDam('yesterday', 1), soFar: volumeIn('soFar', form.soFar, month, day - 1) }),
  }).catch(blameForm);
  return adviceInParts(policy, advice, { figure, percent, units: floodUnitsOf(system) });
}
