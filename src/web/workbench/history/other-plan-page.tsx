import type { ReactNode } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { translated } from '../../language/language';
import { Button, buttonClass } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { EditProblems } from '../plan/editing/edit-problems';
import { useEditing } from '../plan/editing/use-editing';
import { useBoard } from '../plan/model/use-board';
import { PlanBoard } from '../plan/plan-board';
import { PlanBadges, PlanFigures } from '../plan/plan-figures';
import { SplitButton } from '../plan/split';
import { NotFound } from '../shell/not-found';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';

const useTexts = translated({
  en: {
    working: 'The working plan, as it is now',
    other: 'Not the working plan',
    compare: 'Compare with the working plan',
    adopt: 'Make it the working plan',
    adopted: 'Working plan replaced',
  },
  nb: {
    working: 'Arbeidsplanen slik den er nå',
    other: 'Ikke arbeidsplanen',
    compare: 'Sammenlign med arbeidsplanen',
    adopt: 'Gjør den til arbeidsplan',
    adopted: 'Arbeidsplanen er byttet ut',
  },
});

/** An earlier version, or a solve's plan, to look at and perhaps to go back to. */
export function OtherPlanPage(): ReactNode {
  const texts = useTexts();
  const { planId } = useParams<{ planId: string }>();
  const [, navigate] = useLocation();
  const { name, workingPlan } = useScenario();
  const { plans } = useRights();
  const editing = useEditing();
  const loaded = useBoard(planId);
  const plan = loaded.data?.plan;
  if (plan === null) return <NotFound />;

  const isOther = planId !== workingPlan?.id;
  const adopt = async (): Promise<void> => {
    if (await editing.adopt(texts.adopted, planId, 'replace')) navigate('/');
  };
  const about = (
    <span className="row">
      {isOther ? texts.other : texts.working} {plan && <PlanBadges plan={plan} />}
    </span>
  );
  const actions = (
    <>
      {plan && <SplitButton plan={plan} />}
      {isOther && workingPlan && (
        <Link href={`/compare/${workingPlan.id}/${planId}`} className={buttonClass()}>
          {texts.compare}
        </Link>
      )}
      {isOther && plans && (
        <Button look="primary" isBusy={editing.action.isBusy} onClick={() => void adopt()}>
          {texts.adopt}
        </Button>
      )}
    </>
  );
  return (
    <Page title={name} about={about} actions={actions} width="full">
      <EditProblems editing={editing} />
      <Loaded from={loaded}>
        {(board) => (
          <>
            <PlanFigures board={board} />
            <PlanBoard board={board} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
