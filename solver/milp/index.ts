export { polishWithArcModel } from './arc-model/polish.js';
export { solveArcModel } from './arc-model/solve.js';
export { proveBound } from './bound/prove-bound.js';
export { loadHighs } from './common/highs.js';
export { Partitioner } from './partition/partitioner.js';
