// Released names for what `@tailrace/study/any` also has under plain ones.
export type { Check as AnyCheck } from '../check.js';
export type { Study as AnyStudy, StudyRequest as AnyStudyRequest } from '../request.js';
