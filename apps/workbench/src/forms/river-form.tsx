// The form context of the system file, for the base or for the alternative in view.
import type { Problem } from '@tailrace/model';
import { formatPath, type Key, resolvePath } from '@tailrace/model/internal/problems';
import type { ReactNode } from 'react';
import { riverOf } from '../project/alternatives.js';
import { DAMS, elementsOf, type List } from '../project/elements.js';
import { isTable } from '../project/opening.js';
import { nameOf, type Project, systemFileOf } from '../project/project.js';
import { type Entry, getIn, isEntry, setIn } from '../project/values.js';
import { useApp, useSession } from '../ui/app.js';
import { type Form, FormContext, placed } from './form.js';
import { type Offer, unitsOf } from './units.js';

export const elementOffer = (river: Entry | undefined, lists: List[]): Offer =>
  elementsOf(river, lists).map(({ id, name }) => [id, name]);

export const tableOffer = (project: Project): Offer =>
  [...project.files.keys()].filter(isTable).map((path) => [nameOf(project, path), path]);

function choicesOf(project: Project, river: Entry, keys: Key[]): Offer | undefined {
  const path = keys.filter((key) => typeof key === 'string').join('.');
  if (/(\.file|^reservoirs\.curve)$/.test(path)) return tableOffer(project);
  if (!/\.(downstream|at|dam)$|^canals\.(from|to)$|^(inflows|observed)\.(columns|series|days)\.$/.test(path))
    return undefined;
  const own = keys[2] === 'downstream' && getIn(river, [keys[0], keys[1], 'id']);
  return elementOffer(river, DAMS).filter(([id]) => id !== own);
}

/** A part that has lost its last key goes too. An element of a list stays, and so do the two parts that it must have. */
function withValue(river: Entry, keys: Key[], value: unknown): Entry {
  const [changed, parent] = [setIn(river, keys, value), keys.slice(0, -1)];
  const [left, key] = [getIn(changed, parent), parent.at(-1)];
  const isSpent = isEntry(left) && Object.keys(left).length === 0 && typeof key === 'string';
  return isSpent && !['storage', 'release', 'inflows', 'observed'].includes(key)
    ? withValue(changed, parent, undefined)
    : changed;
}

/** `problems` take the place of those of the whole river. */
export function RiverForm({
  children,
  problems,
  isOfBase,
}: {
  children: ReactNode;
  problems?: Problem[];
  isOfBase?: boolean;
}): ReactNode {
  const { session, checked } = useApp();
  const { project, alternative: inView } = useSession();
  const alternative = isOfBase ? undefined : inView;
  const [base, river = {}] = [systemFileOf(project).value, riverOf(project, alternative)];
  const form: Form = {
    root: river,
    base:
      alternative === undefined
        ? undefined
        : { valueAt: (keys) => getIn(base, resolvePath(base, formatPath(river, keys))) },
    set: (keys, value) =>
      session[isOfBase ? 'editBase' : 'editRiver']((now) => withValue(now, keys, value), keys.join('.')),
    problems: placed(river, problems ?? checked.problems),
    units: unitsOf(river),
    choices: (keys) => choicesOf(project, river, keys),
  };
  return <FormContext value={form}>{children}</FormContext>;
}
