export { clockTime } from './files/clock.js';
export { hasCosts } from './files/costs.js';
export { withDefaults } from './files/defaults.js';
export { describeFault, type Fault, InputError } from './files/faults.js';
export { measureDays } from './files/measure-days.js';
export { parsePlan } from './parse/parse-plan.js';
export { parseProblem } from './parse/parse-problem.js';
export type * from './files/plan.js';
export type * from './files/problem.js';
export type * from './files/timetable.js';
export { timetableOf } from './files/timetable.js';
export { type CheckOptions, checkPlan } from './rules/check/check-plan.js';
export type { Rule, Violation } from './rules/check/violation.js';
export type * from './strategy/solve-options.js';
export { solve } from './solve.js';
export type { ComparedVisit, MovedVisit, PlanComparison } from './compare/compare-plans.js';
export { comparePlans } from './compare/compare-plans.js';
export { type EditedPlan, editPlan } from './edit-plan.js';
export { addPins, pinOtherDepots } from './edit/pins.js';
export type { PlanEdit } from './edit/plan-edit.js';
export {
  type Calendar,
  type CalendarWishes,
  proposeCalendar,
} from './calendar/propose-calendar.js';
export { diagnose } from './explain/diagnose.js';
export { type ClashOptions, findClash } from './explain/find-clash.js';
export { findFits, type Fit } from './explain/fits.js';
export type { Limit, Obstacle } from './explain/obstacle.js';
export type { Remedy } from './explain/remedies.js';
export { type Explanation, whyUnserved } from './explain/why-unserved.js';
