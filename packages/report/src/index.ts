export { CONTENT_SECURITY_POLICY } from './page.js';
export { type ReportOptions, renderReport } from './render-report.js';
