// The studies by either method. Those of the main entry are the same, kept to the grid.

export { type AppraisalQuery, type AppraisalStudy, appraise } from './appraise/appraise.js';
export { withDrawnYears } from './drawn.js';
export { type FloodStudy, flood } from './flood/flood.js';
export type { FloodQuery } from './flood/question.js';
export { release } from './methods/advice.js';
export {
  type AnyStudy,
  type AnyStudyRequest,
  checkRequest,
  perform,
  resultSchemas,
  splitSweep,
  studyRequestSchema,
} from './request.js';
export { type RiskQuery, type RiskStudy, risk } from './risk/risk.js';
export { type AnyCheck, check } from './studies/check.js';
export { evaluate } from './studies/evaluate.js';
export { type Outlook, type OutlookQuery, type OutlookStudy, outlook } from './studies/outlook.js';
export { type RulesOptions, type RulesStudy, ruleCurves } from './studies/rules.js';
export { optimize, run, simulate } from './studies/run.js';
export { sweep } from './studies/sweep.js';
export type { YieldQuery } from './yield/question.js';
export { safeYield, type YieldStudy } from './yield/yield.js';
