export { CONTENT_SECURITY_POLICY } from './drawing/page.js';
export { type ReportOptions, renderReport } from './render-report.js';
