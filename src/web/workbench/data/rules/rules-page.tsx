import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Page } from '../../../ui/page';
import { Groups } from './groups';
import { Pairs } from './pairs';
import { Pins } from './pins';
import { RulesCard } from './rules-card';
import { ScenarioActions } from './scenario-actions';
import { Separations } from './separations';
import { Warnings } from './warnings';

const useTexts = translated({
  en: { title: 'Rules', about: 'What every plan of this scenario must keep to.' },
  nb: { title: 'Regler', about: 'Det som alle planer i dette scenarioet må holde seg til.' },
});

export function RulesPage(): ReactNode {
  const texts = useTexts();
  return (
    <Page title={texts.title} about={texts.about} width="narrow" actions={<ScenarioActions />}>
      <Warnings />
      <RulesCard />
      <Groups />
      <Pairs />
      <Separations />
      <Pins />
    </Page>
  );
}
