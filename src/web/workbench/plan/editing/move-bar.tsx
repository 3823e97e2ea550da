import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Button, Spinner } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { Badge } from '../../../ui/notice';
import { useRights } from '../../shell/service';
import type { Selection } from '../model/selection';
import { useDayName, useRuleNames } from '../model/words';
import styles from './move-bar.module.css';
import { usePlanView } from './plan-view';
import type { Verdict } from './use-moving';

const useTexts = translated({
  en: {
    moveTo: (lender: string) => `Move ${lender} to`,
    choose: 'Choose a day…',
    drop: (lender: string) => `Drop ${lender} on a day.`,
    move: 'Move',
    moveAnyway: 'Move anyway',
    cancel: 'Cancel',
    keeps: 'Breaks no rule',
    refused: 'Not possible',
    there: 'It is there already',
  },
  nb: {
    moveTo: (lender) => `Flytt ${lender} til`,
    choose: 'Velg en dag …',
    drop: (lender) => `Slipp ${lender} på en dag.`,
    move: 'Flytt',
    moveAnyway: 'Flytt likevel',
    cancel: 'Avbryt',
    keeps: 'Bryter ingen regel',
    refused: 'Ikke mulig',
    there: 'Den er der allerede',
  },
});

/** Says what the move under way would cost or break. Without a drag, it also makes the move. */
export function MoveBar({ onEnd }: { onEnd: (focus: Selection) => void }): ReactNode {
  const texts = useTexts();
  const dayName = useDayName();
  const rights = useRights();
  const { board, moving, selection } = usePlanView();
  const { lender, target, verdict } = moving;
  if (!lender) return null;

  const outcome = (
    <div role="status" className={styles.verdict}>
      {target && (verdict ? <VerdictText verdict={verdict} /> : <Spinner />)}
    </div>
  );
  if (moving.isDragged) {
    return (
      <div className={`${styles.bar} ${styles.passive}`}>
        <strong>
          {target ? `${texts.moveTo(lender.name)} ${dayName(target)}` : texts.drop(lender.name)}
        </strong>
        {outcome}
      </div>
    );
  }

  const cancel = (): void => {
    moving.cancel();
    onEnd(selection);
  };
  const finish = async (): Promise<void> => {
    if (!target) return;
    const isMade = await moving.finish(target);
    onEnd(isMade ? { lenderKey: lender.key, dayId: target.id } : selection);
  };
  const breaksRule = verdict && 'broken' in verdict && verdict.broken.length > 0;
  return (
    <div className={styles.bar} onKeyDown={({ key }) => key === 'Escape' && cancel()}>
      <div className={styles.controls}>
        <Field label={texts.moveTo(lender.name)}>
          <select
            autoFocus
            value={target?.id ?? ''}
            onChange={(event) => moving.aim(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              void finish();
            }}
          >
            <option value="" disabled>
              {texts.choose}
            </option>
            {board.days
              .filter(({ depot }) => rights.plansFor(depot.key))
              .map((day) => (
                <option key={day.id} value={day.id}>
                  {dayName(day)}
                </option>
              ))}
          </select>
        </Field>
        <Button look="primary" disabled={!target} onClick={() => void finish()}>
          {breaksRule ? texts.moveAnyway : texts.move}
        </Button>
        <Button onClick={cancel}>{texts.cancel}</Button>
      </div>
      {outcome}
    </div>
  );
}

function VerdictText({ verdict }: { verdict: Verdict }): ReactNode {
  const texts = useTexts();
  const ruleNames = useRuleNames();
  if ('isThere' in verdict) return <p className="muted">{texts.there}</p>;
  if ('refusal' in verdict) {
    return (
      <p>
        <Badge tone="danger">{texts.refused}</Badge> {verdict.refusal}
      </p>
    );
  }
  const rules = [...new Set(verdict.broken.map(({ rule }) => rule))];
  return (
    <>
      <p className="row">
        <strong>{verdict.change}</strong>
        {rules.length === 0 && <Badge tone="good">{texts.keeps}</Badge>}
        {rules.map((rule) => (
          <Badge key={rule} tone="danger">
            {ruleNames[rule]}
          </Badge>
        ))}
      </p>
      <p className="muted small">
        {verdict.broken.length > 0 && <Worded cause={verdict.broken[0]} />}
      </p>
    </>
  );
}
