import type { ReactNode } from 'react';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { Loaded } from '../../ui/loaded';
import { toast } from '../../ui/toast';
import { useViewer } from '../session/signed-in';
import { Destinations, Menu } from './destination';
import { DATA, PLANNING, SERVICE_WIDE } from './destinations';
import { Frame } from './frame';
import { NotFound } from './not-found';
import { SCENARIO, ScenarioContext, useScenario, useScenarioChanges } from './scenario';
import { ServiceContext } from './service';

const useTexts = translated({
  en: { data: 'Data', changedBy: (name: string) => `${name} has just made a change.` },
  nb: { data: 'Grunnlag', changedBy: (name) => `${name} gjorde nettopp en endring.` },
});

export function ScenarioPages({ id }: { id: string }): ReactNode {
  const texts = useTexts();
  const answer = useData(SCENARIO, { id });
  const scenario = answer.data?.scenario ?? null;
  const base = `/scenarios/${id}`;
  const menus = scenario && (
    <>
      <Menu title={scenario.name} base={base} destinations={PLANNING} />
      <Menu title={texts.data} base={base} destinations={DATA} />
      <Menu
        title={scenario.service.name}
        base={`/services/${scenario.service.id}`}
        destinations={SERVICE_WIDE}
      />
    </>
  );
  return (
    <ServiceContext value={scenario?.service ?? null}>
      <ScenarioContext value={scenario}>
        <Frame menus={menus}>
          <Loaded from={answer}>{() => (scenario ? <LivePages /> : <NotFound />)}</Loaded>
        </Frame>
      </ScenarioContext>
    </ServiceContext>
  );
}

function LivePages(): ReactNode {
  const texts = useTexts();
  const ownAccountId = useViewer().account?.id ?? null;
  useScenarioChanges(useScenario(), ({ accountId, actorName }) => {
    if (accountId !== ownAccountId) toast(texts.changedBy(actorName));
  });
  return <Destinations among={[...PLANNING, ...DATA]} />;
}
