import type { ReactNode } from 'react';
import { graphql, type VariablesOf } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { signed, useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Badge } from '../../../ui/notice';
import { usePlanView } from '../editing/plan-view';
import { dayId } from '../model/board';
import { useMeasures } from '../model/measures';
import type { Site } from '../model/plan-query';
import { useDayName } from '../model/words';
import styles from './panel.module.css';
import { SUGGESTED_EDIT } from './suggested-edit';

const useTexts = translated({
  en: {
    none: 'It fits nowhere unless others give way.',
    take: 'Put it here',
    taken: (lender: string, day: string) => `${lender} to ${day}`,
    estimate: 'Estimate',
  },
  nb: {
    none: 'Den får ikke plass uten at andre viker.',
    take: 'Legg den her',
    taken: (lender, day) => `${lender} til ${day}`,
    estimate: 'Anslag',
  },
});

const FITS = graphql(
  `
    query Fits($planId: ID!, $lenderKey: String, $prospect: ProspectInput) {
      plan(id: $planId) {
        fits(lenderKey: $lenderKey, prospect: $prospect) {
          costMinutes
          addedCost
          start
          isEstimate
          visits {
            runKey
            day
          }
          edits {
            ...SuggestedEdit
          }
        }
      }
    }
  `,
  [SUGGESTED_EDIT],
);

export type Prospect = NonNullable<VariablesOf<typeof FITS>['prospect']>;

/** Where a lender, or one that is only thought about, would fit, cheapest first. */
export function Fits({
  planId,
  lender,
  prospect,
}: {
  planId: string;
  lender?: Site;
  prospect?: Prospect;
}): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const dayName = useDayName();
  const [, cost] = useMeasures();
  const { board, editing } = usePlanView();
  const answer = useData(FITS, { planId, lenderKey: lender?.key, prospect });
  return (
    <Loaded from={answer}>
      {({ plan }) =>
        plan?.fits.length ? (
          <ol className={`bare ${styles.list} ${styles.options}`}>
            {plan.fits.map(({ costMinutes, addedCost, start, isEstimate, visits, edits }) => {
              const names = board.days
                .filter(({ id }) => visits.some(({ runKey, day }) => id === dayId(runKey, day)))
                .map(dayName);
              return (
                <li key={names[0]}>
                  <div>
                    {names.map((name) => (
                      <p key={name}>{name}</p>
                    ))}
                    <p>
                      <time>{start}</time>{' '}
                      <strong>
                        {formats.change(costMinutes)}
                        {addedCost !== null && ` · ${signed(addedCost, cost.show)}`}
                      </strong>{' '}
                      {isEstimate && <Badge>{texts.estimate}</Badge>}
                    </p>
                  </div>
                  {editing && lender && (
                    <Button
                      onClick={() => void editing.edit(texts.taken(lender.name, names[0]), edits)}
                    >
                      {texts.take}
                    </Button>
                  )}
                </li>
              );
            })}
          </ol>
        ) : (
          <p className="muted">{texts.none}</p>
        )
      }
    </Loaded>
  );
}
