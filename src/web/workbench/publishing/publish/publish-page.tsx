import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { buttonClass } from '../../../ui/button';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card, Page } from '../../../ui/page';
import { isValid } from '../../plan/status';
import { useScenario } from '../../shell/scenario';
import { useService, useServiceChanges } from '../../shell/service';
import { standing, useCycles } from '../cycle';
import { CANDIDATE, type Candidate } from './candidate';
import { Changes } from './changes';
import { Publication } from './publication';
import { Readiness } from './readiness';
import { SignOffs } from './sign-offs';

const useTexts = translated({
  en: {
    title: 'Publish',
    about:
      'Each depot signs off the working plan. It then repeats from a Monday, as the timetable.',
    none: 'There is no plan to publish yet',
    noneAbout: 'Solve this scenario first.',
    toPlan: 'Go to the plan',
  },
  nb: {
    title: 'Publiser',
    about: 'Hver base godkjenner arbeidsplanen. Deretter gjentas den fra en mandag, som ruteplan.',
    none: 'Det er ingen plan å publisere ennå',
    noneAbout: 'Beregn dette scenarioet først.',
    toPlan: 'Gå til planen',
  },
});

export function PublishPage(): ReactNode {
  const texts = useTexts();
  useServiceChanges(useService());
  const answer = useData(CANDIDATE, { id: useScenario().id });
  return (
    <Page title={texts.title} about={texts.about} width="narrow">
      <Loaded from={answer}>{({ scenario }) => scenario && <Steps candidate={scenario} />}</Loaded>
    </Page>
  );
}

function Steps({ candidate }: { candidate: Candidate }): ReactNode {
  const texts = useTexts();
  const published = useCycles();
  const { workingPlan: plan, depots } = candidate;
  if (!plan) {
    const toPlan = (
      <Link href="/" className={buttonClass('primary')}>
        {texts.toPlan}
      </Link>
    );
    return (
      <Card>
        <Empty icon={Route} title={texts.none} actions={toPlan}>
          {texts.noneAbout}
        </Empty>
      </Card>
    );
  }
  const approval = { plan, depots: depots.nodes, isReady: isValid(plan.status) && plan.isCurrent };
  return (
    <Loaded from={published}>
      {(cycles) => (
        <>
          <Readiness candidate={candidate} plan={plan} cycles={standing(cycles)} />
          <Changes planId={plan.id} cycles={standing(cycles)} />
          <SignOffs {...approval} />
          {/* A yes that was asked for one version must not publish the next. */}
          <Publication key={plan.id} {...approval} cycles={standing(cycles)} />
        </>
      )}
    </Loaded>
  );
}
