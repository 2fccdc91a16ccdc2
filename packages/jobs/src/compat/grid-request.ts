// The generic types of this package were released with the grid's requests as their default.
export type { StudyRequest as GridRequest } from '@tailrace/study';
