// Series of inflows and observations. For the other Tailrace packages, and no promise to anyone else.
export { checkYears, classify, classOfTotal } from '../inflows/classes.js';
export { codeWarning } from '../inflows/gaps.js';
export { faultInTimes, hydrographSchema } from '../inflows/hydrograph.js';
export { observedRuns } from '../inflows/observations.js';
export { inlineSeries } from '../inflows/record.js';
export { commonMonths, type RawSeries, volumesOf } from '../inflows/series.js';
