// What the other Tailrace packages need beyond the public entry. It is no promise to anyone else.
export { Bookmark } from './bookmark.js';
export { type BlockBasis, type BlockEnd, HighsProgram, type LoadHighs, loadHighs } from './highs.js';
export { Arena, Kernel } from './kernel.js';
export { termsOf, totalOf } from './linear-program.js';
export { withQuickSolver } from './quick-solver.js';
export { SimplexKernel } from './records.js';
export { Simplex } from './simplex.js';
