export { allocate, close, open } from '@tailrace/lp/kernel/arrays';
export { backfit } from './fit/backfit';
export { mix } from './fit/mixture';
