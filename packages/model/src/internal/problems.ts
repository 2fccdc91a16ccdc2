// Errors in input, and their places. For the other Tailrace packages, and no promise to anyone else.
export { throwIfAny } from '../problems/input-error.js';
export { child, formatPath, idOf, isContainer, type Key, resolvePath } from '../problems/key-path.js';
export { suggest } from '../problems/suggest.js';
export { validate } from '../problems/validate.js';
