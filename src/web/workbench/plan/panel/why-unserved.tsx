import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Button } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Badge } from '../../../ui/notice';
import { usePlanView } from '../editing/plan-view';
import type { Unserved } from '../model/board';
import type { Site } from '../model/plan-query';
import { useWords } from '../model/words';
import { Fits } from './fits';
import styles from './panel.module.css';
import { SUGGESTED_EDIT } from './suggested-edit';

const useTexts = translated({
  en: {
    why: 'Why is it unserved?',
    where: 'Where would it fit?',
    take: 'Do this',
    taken: (lender: string) => `Room made for ${lender}`,
  },
  nb: {
    why: 'Hvorfor får den ikke besøk?',
    where: 'Hvor passer den?',
    take: 'Gjør dette',
    taken: (lender) => `Plass laget til ${lender}`,
  },
});

const WHY_UNSERVED = graphql(
  `
    query WhyUnserved($planId: ID!, $lenderKey: String!, $asItStands: Boolean) {
      plan(id: $planId) {
        whyUnserved(lenderKey: $lenderKey, asItStands: $asItStands) {
          reason
          cause {
            reason
            values
            message
          }
          remedies {
            reason
            values
            message
            raisedLimits {
              kind
            }
            edits {
              ...SuggestedEdit
            }
          }
        }
      }
    }
  `,
  [SUGGESTED_EDIT],
);

interface Props {
  planId: string;
  lender: Site;
  reason: Unserved['reason'];
}

export function WhyUnserved({ planId, lender, reason }: Props): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { editing, board } = usePlanView();
  const question =
    reason === 'NEW' ? null : { planId, lenderKey: lender.key, asItStands: board.isWorking };
  const answer = useData(WHY_UNSERVED, question, { changesWith: board.isWorking ? undefined : [] });
  if (!question) {
    return (
      <>
        <h3>{texts.where}</h3>
        <Fits planId={planId} lender={lender} />
      </>
    );
  }
  return (
    <Loaded from={answer}>
      {({ plan }) => {
        const why = plan?.whyUnserved;
        if (!why) return null;
        return (
          <>
            <div className="row apart">
              <h3>{texts.why}</h3>
              <Badge tone="warning">{words.reasons[why.reason]}</Badge>
            </div>
            {why.remedies.length === 0 && (
              <p>
                <Worded cause={why.cause} />
              </p>
            )}
            <ul className={`bare ${styles.list} ${styles.options}`}>
              {why.remedies.map(({ raisedLimits, edits, ...remedy }) => (
                <li key={remedy.message}>
                  <p>
                    <Worded cause={remedy} />
                  </p>
                  {editing && raisedLimits.length === 0 && (
                    <Button onClick={() => void editing.edit(texts.taken(lender.name), edits)}>
                      {texts.take}
                    </Button>
                  )}
                </li>
              ))}
            </ul>
          </>
        );
      }}
    </Loaded>
  );
}
