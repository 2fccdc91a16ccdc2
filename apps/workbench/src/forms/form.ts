// What every field of a form reads and writes through.
import type { Problem } from '@tailrace/model';
import { type Key, resolvePath } from '@tailrace/model/internal/problems';
import { createContext, useContext } from 'react';
import type { Entry } from '../project/values.js';
import type { Offer, Units } from './units.js';

export interface PlacedProblem extends Problem {
  keys: Key[];
}

export interface Form {
  root: Entry;
  /** What the root is an alternative to. A field that differs from it is marked, and can be taken back. */
  base?: { valueAt(keys: Key[]): unknown };
  set(keys: Key[], value: unknown): void;
  problems: PlacedProblem[];
  units: Units;
  /** For a key that names a dam, a file or the like: those that there are. */
  choices?(keys: Key[]): Offer | undefined;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error('A field needs a form around it');
  return form;
}

export const placed = (root: unknown, problems: Problem[]): PlacedProblem[] =>
  problems.map((problem) => ({ ...problem, keys: resolvePath(root, problem.path ?? '') }));

export const startsWith = (keys: readonly Key[], start: readonly Key[]): boolean =>
  start.every((key, k) => k < keys.length && String(keys[k]) === String(key));

export const problemsUnder = ({ problems }: Form, keys: Key[]): PlacedProblem[] =>
  problems.filter((problem) => startsWith(problem.keys, keys));
