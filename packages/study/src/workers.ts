// For a page that wants its studies to use several cores. Under Node they do so unasked.
export { provideWorkers } from '@tailrace/model/internal/solving';
export { helpStudies } from './helper/helper.js';
