import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button, buttonClass } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';
import { useRights, useService } from '../../shell/service';
import type { Editing } from '../editing/use-editing';
import { useSummary } from '../model/measures';
import { isValid, StatusBadge } from '../model/status';
import { useWords } from '../model/words';
import type { Solve } from './use-solving';

const useTexts = translated({
  en: {
    view: 'View',
    compare: 'Compare',
    adopt: 'Use this plan',
    adopted: 'New plan taken into use',
    earlier: 'Earlier solves that are still on offer',
  },
  nb: {
    view: 'Vis',
    compare: 'Sammenlign',
    adopt: 'Bruk denne planen',
    adopted: 'Ny plan tatt i bruk',
    earlier: 'Tidligere beregninger som fortsatt kan brukes',
  },
});

/** What can be done with a solve's plan. Only a valid one can be taken into use. */
export function Proposal({ solve, editing }: { solve: Solve; editing: Editing }): ReactNode {
  const texts = useTexts();
  const { plans } = useRights();
  const { workingPlan } = useScenario();
  const { plan, startPlan } = solve;
  if (!plan) return null;
  const how = startPlan ? 'merge' : 'replace';
  return (
    <>
      {plans && isValid(plan.status) && (
        <Button
          look="primary"
          isBusy={editing.action.isBusy}
          onClick={() => void editing.adopt(texts.adopted, plan.id, how)}
        >
          {texts.adopt}
        </Button>
      )}
      {workingPlan && (
        <>
          {isValid(plan.status) && (
            <Link
              href={`/compare/${workingPlan.id}/${plan.id}?adopting=${how}`}
              className={buttonClass()}
            >
              {texts.compare}
            </Link>
          )}
          <Link href={`/history/${plan.id}`} className={buttonClass()}>
            {texts.view}
          </Link>
        </>
      )}
    </>
  );
}

export function EarlierProposals({
  solves,
  editing,
}: {
  solves: Solve[];
  editing: Editing;
}): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { instant, number } = useFormats();
  const summary = useSummary();
  const { timeZone } = useService();
  if (solves.length === 0) return null;
  return (
    <Notice title={texts.earlier}>
      <ul className="bare stack tight">
        {solves.map(
          ({ plan, ...solve }) =>
            plan && (
              <li key={solve.id} className="row">
                {instant(solve.finishedAt ?? '', timeZone)} · {solve.startedBy} · {words.prize}{' '}
                {number(plan.prize)} · {summary(plan, plan.travelIsEstimated)}
                <StatusBadge status={plan.status} isOutdated={!plan.isCurrent} />
                <Proposal solve={{ ...solve, plan }} editing={editing} />
              </li>
            ),
        )}
      </ul>
    </Notice>
  );
}
