import { useEffect, useState } from 'react';
import { failureText } from '../../../api/failure';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { findLender, type Board, type Day } from '../model/board';
import { useChangeSummary } from '../model/measures';
import { VIOLATION, type Site, type Violation } from '../model/plan-query';
import type { Selection } from '../model/selection';
import { useDayName } from '../model/words';
import type { Edit, Editing } from './use-editing';

const useTexts = translated({
  en: { label: (lender: string, day: string) => `${lender} to ${day}` },
  nb: { label: (lender, day) => `${lender} til ${day}` },
});

const EDIT_PREVIEW = graphql(
  `
    query EditPreview($id: ID!, $edits: [EditInput!]!) {
      plan(id: $id) {
        editPreview(edits: $edits) {
          elapsedMinutes
          distanceMetres
          cost
          violations {
            ...Violation
          }
        }
      }
    }
  `,
  [VIOLATION],
);

/** A pointer on its way across the calendar need not cost a request for each day. */
const SETTLE_MS = 70;

export type Verdict =
  { change: string; broken: Violation[] } | { refusal: string } | { isThere: true };

/** A lender on its way to another day, by pointer or by keyboard. */
export interface Moving {
  lender?: Site;
  isDragged: boolean;
  target?: Day;
  /** Absent until the server has tried the move. */
  verdict?: Verdict;
  begin: (from: Selection, isDragged: boolean) => void;
  aim: (dayId?: string) => void;
  cancel: () => void;
  /** Tells whether the move was made. */
  finish: (day: Day) => Promise<boolean>;
}

export function useMoving(board: Board, editing: Editing | undefined): Moving {
  const texts = useTexts();
  const dayName = useDayName();
  const changeSummary = useChangeSummary();
  const [move, setMove] = useState<Selection & { isDragged: boolean }>();
  const lender = move?.lenderKey === undefined ? undefined : findLender(board, move.lenderKey);
  const target = board.days.find(({ id }) => id === move?.dayId);

  const [settledId, setSettledId] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setSettledId(target?.id), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [target?.id]);

  const editTo = ({ runKey, dayOfRun }: Day, { key }: Site): Edit => ({
    kind: board.daysOf.has(key) ? 'MOVE' : 'ADD',
    lenderKey: key,
    runKey,
    day: dayOfRun,
  });
  const { plan } = board;
  const isOn = (day?: Day): boolean =>
    (board.daysOf.get(lender?.key ?? '') ?? []).some((own) => own === day);
  const isAimed = plan && lender && target && target.id === settledId && !isOn(target);
  const { data, failure } = useData(
    EDIT_PREVIEW,
    isAimed ? { id: plan.id, edits: [editTo(target, lender)] } : null,
    { changesWith: ['Pin', 'Lender'] },
  );

  const preview = data?.plan?.editPreview;
  const isNew = ({ message }: Violation): boolean =>
    !plan?.violations.some((known) => known.message === message);
  return {
    lender,
    isDragged: move?.isDragged ?? false,
    target,
    verdict: isOn(target)
      ? { isThere: true }
      : failure
        ? { refusal: failureText(failure) }
        : preview && {
            change: changeSummary(plan ?? preview, preview),
            broken: preview.violations.filter(isNew),
          },
    begin: (from, isDragged) => setMove({ ...from, isDragged }),
    aim: (dayId) => setMove((last) => (last && last.dayId !== dayId ? { ...last, dayId } : last)),
    cancel: () => setMove(undefined),
    async finish(day) {
      setMove(undefined);
      if (!lender || !editing || isOn(day)) return false;
      return editing.edit(texts.label(lender.name, dayName(day)), [editTo(day, lender)]);
    },
  };
}
