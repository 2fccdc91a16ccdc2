import { parseRules, type RulesDocument, reservoirsOf } from '@tailrace/model';
import { type Seasons, seasonsOf } from '@tailrace/report/internal';
import { simulate } from '@tailrace/study/any';
import type { Entry } from '../project/values.js';
import { loadView, type View } from './loading.js';

export type Simulation = Awaited<ReturnType<typeof simulate>>['summary'];

export interface Tryout {
  simulation: Simulation;
  /** Its storages are those of each reservoir, and then of each group. */
  seasons: Seasons;
}

/** Replays the record under rule curves, with no report to write. */
export async function trial(question: View & { rules: Entry }): Promise<Tryout> {
  const { system } = await loadView(question);
  const rules = question.rules as RulesDocument;
  const { groups = [] } = parseRules(system, rules);
  const { summary, replay } = await simulate(system, { rules });
  const sets = [...reservoirsOf(system).map(({ id }) => [id]), ...groups.map(({ of }) => of)];
  return { simulation: summary, seasons: seasonsOf(replay, sets) };
}
