import type { Study } from '@tailrace/study/any';
import { VERSION } from './constants.js';
import { page } from './drawing/page.js';
import { inUnits } from './drawing/units.js';
import { appraisalPage } from './studies/appraisal.js';
import { floodPage } from './studies/flood.js';
import { outlookPage } from './studies/outlook.js';
import { policyPage, replayPage } from './studies/replay.js';
import { riskPage } from './studies/risk.js';
import type { StudyOf } from './studies/subject.js';
import { sweepSections } from './studies/sweep.js';
import { yieldPage } from './studies/yield.js';

/** The options of {@link renderReport}. */
export interface ReportOptions {
  /** The version to name as the report's maker. By default, this package's. */
  version?: string;
}

const PAGES: { [Kind in Study['kind']]: (study: StudyOf<Kind>, version: string) => string } = {
  run: replayPage,
  simulate: replayPage,
  compare: replayPage,
  evaluate: replayPage,
  rules: replayPage,
  optimize: policyPage,
  outlook: outlookPage,
  yield: yieldPage,
  risk: riskPage,
  flood: floodPage,
  appraise: appraisalPage,
  sweep: (study, version) => page(study.name, 'A run for each combination of settings', sweepSections(study, version)),
};

/** A study as one HTML page, which needs no network and no script. */
export function renderReport(study: Study, options: ReportOptions = {}): string {
  const version = options.version ?? VERSION;
  const draw = PAGES[study.kind] as (study: Study, version: string) => string;
  return inUnits(('system' in study ? study.system : study).volumeUnit, () => draw(study, version));
}
