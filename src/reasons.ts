// The solver's way of wording a reason is the whole product's, but no part of what it exports.
import type { Reason } from '../solver/files/template.js';

export { faultReasons as commonReasons } from '../solver/files/reasons.js';
export { fill, type Reason, type Style, type Value } from '../solver/files/template.js';
export { defineReasons, ENGLISH, reasonOf, shortened } from '../solver/files/wording.js';

/** The result of a change that was made, with what its maker should know. */
export type Warned<Result> = Result & { warnings?: Reason[] };
