// All that the page can ask of a worker. Each task is given the project, so a worker that dies takes nothing with it.
import { adviceFor } from './advice.js';
import { checkRiver, survey } from './checking.js';
import { study } from './study.js';
import { trial } from './trial.js';
import { workbookOf } from './workbook.js';

export const TASKS = { check: checkRiver, survey, study, trial, advice: adviceFor, workbook: workbookOf };

export type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type Question<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type Answer<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
