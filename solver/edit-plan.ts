import { daysServing } from './edit/days.js';
import { editFaults } from './edit/edit-faults.js';
import { keepsPin } from './edit/keeps-pin.js';
import type { PlanEdit } from './edit/plan-edit.js';
import { PlanEditor } from './edit/plan-editor.js';
import { editReasons } from './edit/reasons.js';
import { Words } from './edit/words.js';
import { explainUnserved, inPlan, servedByPin } from './explain/unserved.js';
import { InputError, type Path } from './files/faults.js';
import type { Plan, PlanDay, SolvedPlan } from './files/plan.js';
import type { Problem } from './files/problem.js';
import { faultReasons } from './files/reasons.js';
import type { Reason } from './files/template.js';
import { compile } from './model/compile.js';
import { toPlan } from './model/to-plan.js';
import { checkPlan } from './rules/check/check-plan.js';
import type { Violation } from './rules/check/violation.js';

export interface EditedPlan {
  /** Its status is `feasible`, or `invalid` if there are violations. */
  plan: SolvedPlan;
  violations: Violation[];
}

/**
 * Makes the edits in order, then times the changed days and those linked to them. Every other day
 * keeps its times. Where a rule cannot hold, the days are timed to miss it by as little as they can.
 * Runs and lenders that the problem no longer has are left out.
 *
 * @throws InputError if an edit names something unknown, or contradicts another edit or a pin.
 */
export function editPlan(problem: Problem, plan: Plan, edits: readonly PlanEdit[]): EditedPlan {
  const words = new Words(problem);
  const faults = editFaults(words, edits);
  if (faults.length > 0) throw new InputError(faults);

  const editor = new PlanEditor(problem, plan);
  edits.forEach((edit, index) => {
    const refuse = (field: Path, reason: Reason, value?: unknown): never => {
      throw new InputError([{ path: ['edits', index, ...field], ...reason, value }]);
    };
    const kept = (problem.pins ?? []).filter((pin) => keepsPin(words, editor, pin));
    apply(words, editor, edit, refuse);
    const broken = kept.find((pin) => !keepsPin(words, editor, pin));
    if (broken)
      refuse([], faultReasons.CONTRADICTS({ one: words.edit(edit), other: words.pin(broken) }));
  });

  const edited = toPlan({ ...problem, pins: [] }, editor.instance, editor.finish());
  keepBreakStarts(plan, edited);
  const violations = checkPlan(problem, edited);
  const { format, runs, ...totals } = edited;
  const status = violations.length > 0 ? 'invalid' : 'feasible';
  const unserved = unservedIn(problem, edited);
  return { plan: { format, status, ...totals, runs, unserved }, violations };
}

function apply(
  words: Words,
  editor: PlanEditor,
  edit: PlanEdit,
  refuse: (field: Path, reason: Reason, value?: unknown) => never,
): void {
  const { runs, lenders, hotels, days } = editor.instance;
  const indexIn = (items: { id: string }[], id: string): number =>
    items.findIndex((item) => item.id === id);
  const dayOf = (run: string, day = 1): number => runs[indexIn(runs, run)].days[day - 1];

  if (edit.kind === 'hotel') {
    const day = dayOf(edit.run, edit.night);
    if (!editor.schedule[day]) refuse(['run'], editReasons.RUN_NOT_DRIVEN(), edit.run);
    return editor.setHotel(day, indexIn(hotels, edit.hotel));
  }
  if (edit.kind === 'reorder') {
    const day = dayOf(edit.run, edit.day);
    const order = edit.lenders.map((id) => indexIn(lenders, id));
    const stops = editor.stopsOn(day);
    if (order.length !== stops.length || !stops.every((stop) => order.includes(stop))) {
      const visits = stops.map((stop) => lenders[stop].id);
      const where = words.day(editor.instance, day);
      refuse(['lenders'], editReasons.NOT_EACH_VISIT({ day: where, visits }), edit.lenders);
    }
    return editor.reorder(day, order);
  }

  const lender = indexIn(lenders, edit.lender);
  const served = daysServing(editor.schedule, lender).at(0);
  if (edit.kind === 'add' && served !== undefined) {
    const run = words.name('run', runs[days[served].run].id);
    refuse(['lender'], editReasons.ALREADY_SERVED({ run }), edit.lender);
  }
  if (edit.kind !== 'add' && served === undefined) {
    refuse(
      ['lender'],
      editReasons.NO_VISIT_TO_CHANGE({ isMove: edit.kind === 'move' }),
      edit.lender,
    );
  }
  editor.remove(lender);
  if (edit.kind === 'remove') return;
  const day = dayOf(edit.run, edit.day);
  const others = editor.stopsOn(day).length;
  if (edit.position !== undefined && edit.position > others + 1) {
    refuse(
      ['position'],
      editReasons.POSITION_PAST_END({
        most: others + 1,
        day: words.day(editor.instance, day),
        others,
      }),
      edit.position,
    );
  }
  editor.add(lender, day, edit.position === undefined ? undefined : edit.position - 1);
}

/** A schedule starts each break as soon as it may, but a day that is as it was keeps its own time. */
function keepBreakStarts(before: Plan, after: Plan): void {
  const timesOf = ({ start, end, stops, hotel }: PlanDay): string =>
    JSON.stringify([
      start,
      end,
      hotel,
      stops.map((stop) => [stop.lender, stop.start, !stop.breakAfter]),
    ]);
  for (const { run, days } of after.runs) {
    const former = before.runs.find((other) => other.run === run)?.days ?? [];
    const isSameWay = days.every(({ hotel }, offset) => hotel === former.at(offset)?.hotel);
    days.forEach((day, offset) => {
      const was = former.at(offset);
      if (!was || !isSameWay || timesOf(was) !== timesOf(day)) return;
      was.stops.forEach(({ breakStart }, at) => {
        if (breakStart !== undefined) day.stops[at].breakStart = breakStart;
      });
    });
  }
}

function unservedIn(problem: Problem, { runs }: Plan): SolvedPlan['unserved'] {
  const stops = runs.flatMap(({ days }) => days.flatMap((day) => day.stops));
  const served = new Set(stops.map(({ lender }) => lender));
  const unserved = problem.lenders.filter(({ id }) => !served.has(id));
  if (unserved.length === 0) return [];
  const instance = compile(problem);
  const lenders = [...instance.lenders.keys()].filter((at) => served.has(instance.lenders[at].id));
  const reasons = explainUnserved(problem, instance, [{ lenders }]);
  return unserved.map(
    ({ id }) => reasons.find(({ lender }) => lender === id) ?? inPlan(servedByPin(id)),
  );
}
