// The CSV files of each study, which the command writes and the API serves.
import { blocksCsv, loadCsv, policyCsv, replayTables, rulesCsv, waterValuesCsv } from '@tailrace/io';
import type { ReplaySeries, System } from '@tailrace/model';
import type { Study } from '@tailrace/study/any';
import type { StudyOf } from '../studies/subject.js';
import { appraisalCsv } from './appraisal.js';
import { floodCsv } from './flood.js';
import { outlookCsv } from './outlook.js';
import { riskCsv } from './risk.js';
import { sweepCsv } from './sweep.js';
import { yieldCsv } from './yield.js';

/** By file name. A long table comes in pieces. */
export type Writers<Study> = Record<string, (study: Study) => string | Iterable<string>>;

const OF_A_REPLAY: Writers<{ system: System; replay: ReplaySeries }> = {
  'simulation.csv': ({ replay }) => replayTables(replay)['simulation.csv'],
  'demands.csv': ({ replay }) => replayTables(replay)['demands.csv'],
  'canals.csv': ({ replay }) => replayTables(replay)['canals.csv'],
  'load.csv': ({ system, replay }) => loadCsv(system, replay),
  'blocks.csv': ({ replay }) => blocksCsv(replay),
};

const OF_A_POLICY: Writers<Pick<StudyOf<'optimize'>, 'policy'>> = {
  'policy.csv': ({ policy }) => policyCsv(policy),
  'water-values.csv': ({ policy }) => waterValuesCsv(policy),
};

const TABLES: { [Kind in Study['kind']]: Writers<StudyOf<Kind>> } = {
  run: { ...OF_A_POLICY, ...OF_A_REPLAY },
  optimize: OF_A_POLICY,
  simulate: OF_A_REPLAY,
  compare: {},
  evaluate: {},
  rules: { 'rules.csv': ({ system, summary }) => rulesCsv(system, summary.rules), ...OF_A_REPLAY },
  outlook: { 'outlook.csv': outlookCsv },
  yield: { 'yield.csv': yieldCsv },
  risk: { 'risk.csv': riskCsv },
  flood: { 'flood.csv': floodCsv },
  sweep: { 'sweep.csv': sweepCsv },
  appraise: { 'alternatives.csv': appraisalCsv },
};

/** The tables of a kind of study. Given a system, only those that have something to say of it. */
export function tablesOf(kind: Study['kind'], system?: System): Writers<Study> {
  const empty = system && [
    !system.demands?.length && 'demands.csv',
    !system.canals?.length && 'canals.csv',
    !system.load && 'load.csv',
    !system.load?.blocks && 'blocks.csv',
  ];
  return Object.fromEntries(Object.entries(TABLES[kind] as Writers<Study>).filter(([name]) => !empty?.includes(name)));
}
