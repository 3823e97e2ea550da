import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { buttonClass } from '../../../ui/button';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card, Page } from '../../../ui/page';
import { isValid } from '../../plan/model/status';
import { PrintedOffer } from '../../plan/printed';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights, useService, useServiceChanges } from '../../shell/service';
import { standing, useCycles, type Cycle } from '../cycle';
import { CANDIDATE, type Candidate, type CandidatePlan } from './candidate';
import { Changes } from './changes';
import { Exceptions } from './exceptions';
import { Publication } from './publication';
import { Readiness } from './readiness';
import { SignOffs } from './sign-offs';
import { usePreview, useStart } from './start';

const useTexts = translated({
  en: {
    title: 'Publish',
    about: 'Each depot signs off the working plan. It then repeats as the timetable.',
    none: 'There is no plan to publish yet',
    noneAbout: 'Solve this scenario first.',
    toPlan: 'Go to the plan',
  },
  nb: {
    title: 'Publiser',
    about: 'Hver base godkjenner arbeidsplanen. Deretter gjentas den som ruteplan.',
    none: 'Det er ingen plan å publisere ennå',
    noneAbout: 'Beregn dette scenarioet først.',
    toPlan: 'Gå til planen',
  },
});

export function PublishPage(): ReactNode {
  const texts = useTexts();
  useServiceChanges(useService());
  const isPrinted = useAddress().get('plan') === 'printed';
  const answer = useData(CANDIDATE, { id: useScenario().id, isPrinted });
  return (
    <Page title={texts.title} about={texts.about} width="narrow">
      <Loaded from={answer}>
        {({ scenario }) => scenario && <PlanOrNone candidate={scenario} />}
      </Loaded>
    </Page>
  );
}

function PlanOrNone({ candidate }: { candidate: Candidate }): ReactNode {
  const texts = useTexts();
  const published = useCycles();
  const plan = candidate.baseline?.printedPlan ?? candidate.workingPlan;
  if (!plan) {
    const toPlan = (
      <Link href="/" className={buttonClass('primary')}>
        {texts.toPlan}
      </Link>
    );
    return (
      <Card>
        <PrintedOffer />
        <Empty icon={Route} title={texts.none} actions={toPlan}>
          {texts.noneAbout}
        </Empty>
      </Card>
    );
  }
  return (
    <Loaded from={published}>
      {(cycles) => <Steps candidate={candidate} plan={plan} cycles={standing(cycles)} />}
    </Loaded>
  );
}

function Steps(props: { candidate: Candidate; plan: CandidatePlan; cycles: Cycle[] }): ReactNode {
  const { candidate, plan, cycles } = props;
  const { plans } = useRights();
  const start = useStart(cycles, candidate.baseline?.weekOneOn);
  const outcome = usePreview(plan, start);
  const preview = outcome.data?.publishPreview;
  const isAcceptable = plan.origin === 'PRINTED' || Boolean(preview);
  const approval = {
    plan,
    depots: preview?.depotsToSign ?? candidate.depots.nodes,
    isReady: (isValid(plan.status) || isAcceptable) && plan.isCurrent,
  };
  const before = start.inForce ?? start.replaced.at(0);
  return (
    <>
      <Readiness {...props} isAcceptable={isAcceptable} />
      {preview && before && <Changes planId={plan.id} preview={preview} before={before} />}
      {plans && candidate.baseline && <Exceptions {...candidate.baseline} />}
      <SignOffs {...approval} />
      {/* A yes that was asked for one version must not publish the next. */}
      {plans && <Publication key={plan.id} {...approval} start={start} outcome={outcome} />}
    </>
  );
}
