import type { Fault, PlanEdit } from '../../../solver/index.js';
import { LIMITS } from '../../limits.js';
import { refusal, refuseIfAny, type UserError } from '../refusal.js';
import { planReasons } from './reasons.js';

/** An edit as the API takes and gives it: one shape, in which each kind sets its own fields. */
export interface KeyedEdit {
  kind: PlanEdit['kind'];
  lenderKey?: string | null;
  runKey?: string | null;
  day?: number | null;
  position?: number | null;
  lenderKeys?: string[] | null;
  night?: number | null;
  hotelKey?: string | null;
}

/** The solver's name for each field, and the API's. */
const FIELDS: Record<string, keyof KeyedEdit> = {
  lender: 'lenderKey',
  run: 'runKey',
  day: 'day',
  position: 'position',
  lenders: 'lenderKeys',
  night: 'night',
  hotel: 'hotelKey',
};

const PLACING = { needs: ['lenderKey', 'runKey'], takes: ['day', 'position'] };
const SHAPES: Record<PlanEdit['kind'], Shape> = {
  add: PLACING,
  move: PLACING,
  remove: { needs: ['lenderKey'] },
  reorder: { needs: ['runKey', 'lenderKeys'], takes: ['day'] },
  hotel: { needs: ['runKey', 'hotelKey'], takes: ['night'] },
};

export interface Shape {
  needs: string[];
  takes?: string[];
}

/** The fields that an input of one kind lacks, or should not have. */
export function shapeErrors(
  { kind, ...fields }: { kind: string },
  { needs, takes = [] }: Shape,
  path: UserError['field'] = [],
): UserError[] {
  const given = Object.entries(fields).flatMap(([name, value]) =>
    (value ?? null) === null ? [] : name,
  );
  const error = (field: string, reason: 'NEEDED_FOR_KIND' | 'NOT_FOR_KIND'): UserError => ({
    code: 'INVALID',
    field: [...path, field],
    ...planReasons[reason]({ field, kind: kind.toUpperCase() }),
  });
  return [
    ...needs.filter((name) => !given.includes(name)).map((name) => error(name, 'NEEDED_FOR_KIND')),
    ...given
      .filter((name) => ![...needs, ...takes].includes(name))
      .map((name) => error(name, 'NOT_FOR_KIND')),
  ];
}

export function readEdits(edits: KeyedEdit[]): PlanEdit[] {
  const [most, count] = [LIMITS.planEdits, edits.length];
  if (count > most)
    throw refusal('TOO_LARGE', 'edits', planReasons.TOO_MANY_EDITS({ most, count }));
  refuseIfAny(
    edits.flatMap((edit, index) => shapeErrors(edit, SHAPES[edit.kind], ['edits', index])),
  );
  return edits.map((edit) => {
    const fields = Object.entries(FIELDS).map(([own, keyed]) => [own, edit[keyed] ?? undefined]);
    return {
      kind: edit.kind,
      ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
    } as PlanEdit;
  });
}

export function writeEdit(edit: PlanEdit): KeyedEdit {
  const fields = Object.entries(edit).map(([own, value]) => [FIELDS[own] ?? own, value]);
  return Object.fromEntries(fields) as KeyedEdit;
}

/** Where a fault of the solver's lies in the API's input. */
export function keyedPath(path: Fault['path']): UserError['field'] {
  return path.map((step) => FIELDS[step] ?? step);
}
