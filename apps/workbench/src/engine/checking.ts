import { loadWithAlternatives } from '@tailrace/io';
import { folderOf, type Survey, type SurveyQuestion, surveySource } from '@tailrace/io/internal';
import { InputError, type Problem, type System } from '@tailrace/model';
import { type Check, check } from '@tailrace/study/any';
import { riverOf } from '../project/alternatives.js';
import type { Files } from '../project/project.js';
import { openView, type View } from './loading.js';

export interface Checked {
  problems: Problem[];
  /** Without its record, which is long and which no form needs. */
  system?: System;
  check?: Check;
}

const withoutRecord = ({ inflows, dailyInflows, observed, ...rest }: System): System =>
  ({ ...rest, inflows: { start: inflows.start, months: inflows.months } }) as System;

/** A river without a record is checked as far as it goes, since a flood can be routed through it. */
export async function checkRiver(view: View): Promise<Checked> {
  const found: Checked = { problems: [] };
  try {
    const hasRecord = riverOf(view.project, view.alternative)?.inflows !== undefined;
    const { file, settings } = await openView(view, hasRecord);
    const { system, bundle } = await file.load(settings);
    found.system = withoutRecord(system);
    if (!hasRecord) return found;
    found.check = await check(system);
    if (bundle.alternatives) await loadWithAlternatives(file, settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.problems = error.problems;
  }
  return found;
}

export const survey = ({ files, ...question }: SurveyQuestion & { files: Files }): Promise<Survey> =>
  surveySource(folderOf(files), question);
