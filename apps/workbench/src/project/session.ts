// The one state of the page: the project with its history, and the results beside it.
import type { Problem } from '@tailrace/model';
import { alternativesOf, withRiver } from './alternatives.js';
import type { Work } from './folder.js';
import { newProject, type Project, systemFileOf } from './project.js';
import type { Result } from './results.js';
import type { Entry } from './values.js';

export interface State extends Work {
  /** False until a river has been opened or begun. */
  isOpen: boolean;
  /** How many have been, which tells one project from the next. */
  openings: number;
  past: Project[];
  future: Project[];
  /** As it was last opened or saved. */
  saved: Work;
  /** The id of the alternative in view. */
  alternative?: string;
  running?: { kind: string; task: string; fraction: number };
  /** Why the last study that was tried gave no result. */
  failure?: { kind: string; problems: Problem[] };
}

const MOST_STEPS = 500;

const stateOf = (work: Work, openings: number): State => ({
  ...work,
  openings,
  isOpen: openings > 0,
  past: [],
  future: [],
  saved: work,
});

export const isUnsaved = ({ project, results, saved }: State): boolean =>
  project !== saved.project || results !== saved.results;

export class Session {
  #state = stateOf({ project: newProject(), results: new Map() }, 0);
  #gesture?: string;
  readonly #listeners = new Set<() => void>();

  readonly state = (): State => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(change: Partial<State>): void {
    const state = { ...this.#state, ...change };
    const { value } = systemFileOf(state.project);
    const isGone = value && !alternativesOf(value).some(({ id }) => id === state.alternative);
    this.#state = isGone ? { ...state, alternative: undefined } : state;
    for (const listener of this.#listeners) listener();
  }

  open(work: Work): void {
    this.#state = stateOf(work, this.#state.openings + 1);
    this.#gesture = undefined;
    this.update({});
  }

  /** Edits that follow each other under one `gesture`, as the keys of a word do, are undone together. */
  edit(change: (project: Project) => Project, gesture?: string): void {
    const { project, past } = this.#state;
    const changed = change(project);
    if (changed === project) return;
    const goesOn = gesture !== undefined && gesture === this.#gesture;
    this.#gesture = gesture;
    this.update({ project: changed, past: goesOn ? past : [...past.slice(1 - MOST_STEPS), project], future: [] });
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  /** Edits the base, or the alternative in view. */
  editRiver(change: (river: Entry) => Entry, gesture?: string): void {
    this.edit((project) => withRiver(project, this.#state.alternative, change), gesture);
  }

  /** Edits the system file itself, whatever is in view. */
  editBase(change: (base: Entry) => Entry, gesture?: string): void {
    this.edit((project) => withRiver(project, undefined, change), gesture);
  }

  undo(): void {
    const { project, past, future } = this.#state;
    this.endGesture();
    if (past.length > 0) this.update({ project: past.at(-1), past: past.slice(0, -1), future: [project, ...future] });
  }

  redo(): void {
    const { project, past, future } = this.#state;
    this.endGesture();
    if (future.length > 0) this.update({ project: future[0], past: [...past, project], future: future.slice(1) });
  }

  keep(kind: string, result: Result): void {
    this.update({ results: new Map(this.#state.results).set(kind, result) });
  }
}
