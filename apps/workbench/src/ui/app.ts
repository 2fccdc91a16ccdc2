// What every area can reach.
import type { Problem } from '@tailrace/model';
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Checked } from '../engine/checking.js';
import type { Engine } from '../engine/engine.js';
import type { Studies } from '../engine/studies.js';
import type { Place } from '../project/elements.js';
import type { Files } from '../project/project.js';
import type { Session, State } from '../project/session.js';

export interface Example {
  id: string;
  name: string;
  about: string;
  /** In base64. */
  zip: string;
}

export interface Services {
  session: Session;
  /** For quick questions. Studies have a worker of their own. */
  engine: Engine;
  studies: Studies;
  examples: Example[];
  /** The page's own HTML. */
  source(): string;
}

export type Area = 'start' | 'river' | 'data' | 'studies' | 'rules' | 'alternatives' | 'today';

/** Where the user is. Each area finds its part as it was left. */
export interface Whereabouts {
  area: Area;
  /** None stands for the river as a whole. */
  element?: Place;
  isYaml: boolean;
  study: string;
}

export interface App extends Services {
  checked: Checked & { isBusy: boolean };
  at: Whereabouts;
  go(to: Partial<Whereabouts>): void;
  /** Does something that may fail, and shows why if it does. */
  attempt(doing: string, work: () => Promise<unknown>): Promise<void>;
  /** `isAdding` puts tables into the open project, in place of starting a new one. */
  take(files: () => Promise<Files>, isAdding?: boolean): Promise<void>;
  showProblem(problem: Problem): void;
}

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('An area needs the shell around it');
  return app;
}

export const useStateOf = ({ subscribe, state }: Session): State => useSyncExternalStore(subscribe, state);
export const useSession = (): State => useStateOf(useApp().session);
