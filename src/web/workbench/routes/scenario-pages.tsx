import { useEffect, type ReactNode } from 'react';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { remember } from '../../storage';
import { Loaded } from '../../ui/loaded';
import { toast } from '../../ui/toast';
import { useViewer } from '../session/signed-in';
import { Destinations } from '../shell/destination';
import { Frame } from '../shell/frame';
import { NotFound } from '../shell/not-found';
import { SCENARIO, ScenarioContext, useScenario, useScenarioChanges } from '../shell/scenario';
import { ServiceContext } from '../shell/service';
import { DATA, PLANNING } from './destinations';
import { Menus } from './menus';

const useTexts = translated({
  en: { changedBy: (name: string) => `${name} has just made a change.` },
  nb: { changedBy: (name) => `${name} gjorde nettopp en endring.` },
});

export function ScenarioPages({ id }: { id: string }): ReactNode {
  const answer = useData(SCENARIO, { id });
  const scenario = answer.data?.scenario ?? null;
  return (
    <ServiceContext value={scenario?.service ?? null}>
      <ScenarioContext value={scenario}>
        <Frame menus={scenario && <Menus scenario={scenario} />}>
          <Loaded from={answer}>{() => (scenario ? <LivePages /> : <NotFound />)}</Loaded>
        </Frame>
      </ScenarioContext>
    </ServiceContext>
  );
}

function LivePages(): ReactNode {
  const texts = useTexts();
  const ownAccountId = useViewer().account?.id ?? null;
  const scenario = useScenario();
  const { id, service } = scenario;
  useEffect(() => remember('sessionStorage', `scenario:${service.id}`, id), [service.id, id]);
  useScenarioChanges(scenario, ({ accountId, actorName }) => {
    if (accountId !== ownAccountId) toast(texts.changedBy(actorName));
  });
  return <Destinations among={[...PLANNING, ...DATA]} />;
}
