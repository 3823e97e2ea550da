import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { TextButton } from '../../../ui/button';
import { Badge } from '../../../ui/notice';
import { usePlanView } from '../editing/plan-view';
import { dayId } from '../model/board';
import type { Violation } from '../model/plan-query';
import { useRuleNames } from '../model/words';

const useTexts = translated({ en: { show: 'Show' }, nb: { show: 'Vis' } });

/** With `areLinked`, each leads to the day or lender that it is about. */
export function Violations({
  among,
  areLinked,
}: {
  among: Violation[];
  areLinked?: boolean;
}): ReactNode {
  const texts = useTexts();
  const ruleNames = useRuleNames();
  const { select } = usePlanView();
  if (among.length === 0) return null;
  return (
    <ul className="bare stack tight">
      {among.map(({ rule, runKey, day, lenderKey, ...cause }, index) => (
        <li key={index}>
          <div className="row apart">
            <Badge tone="danger">{ruleNames[rule]}</Badge>
            {areLinked && (runKey ?? lenderKey) !== null && (
              <TextButton
                onClick={() =>
                  select({
                    dayId: runKey === null ? undefined : dayId(runKey, day ?? 1),
                    lenderKey: lenderKey ?? undefined,
                  })
                }
              >
                {texts.show}
              </TextButton>
            )}
          </div>
          <p className="small">
            <Worded cause={cause} />
          </p>
        </li>
      ))}
    </ul>
  );
}
