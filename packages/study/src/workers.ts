// For a page that wants its studies to use several cores. Under Node they do so unasked.
export { provideWorkers } from '@tailrace/model/internal';
export { helpStudies } from './threads/helper.js';
