// What the workbench needs beyond the public entry. It is no promise to anyone else.
export { folderOf, pathBeside } from './folder.js';
export { LIMITS, megabytes } from './limits.js';
export { type Survey, type SurveyedSeries, type SurveyQuestion, surveySource } from './survey.js';
export { parseYaml, yamlTextOf } from './yaml-document.js';
