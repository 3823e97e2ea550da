export { polishWithArcModel } from './polish.js';
export { estimateArcCount } from './scope.js';
export { type ArcModelResult, solveArcModel } from './solve.js';
