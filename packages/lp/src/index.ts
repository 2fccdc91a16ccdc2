export { provideHighs } from './highs.js';
export { LinearProgram, type Piece, type Term } from './linear-program.js';
export { loadQuickSolver } from './quick-solver.js';
export { type LoadedProgram, type LoadProgram, ProgramError, type Solution, type Units } from './solver.js';
