import { Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { useCycles } from '../publishing/cycle';
import { addDays, asDate, todayIn } from '../publishing/dates';
import { NothingPublished } from '../publishing/nothing-published';
import { Filters } from '../publishing/timetable/filters';
import { useAddress } from '../shell/address';
import { useRights, useService } from '../shell/service';
import { Reports } from './reports';
import { StatementView } from './statement';
import { Visitors } from './visitors';
import styles from '../publishing/publishing.module.css';

const VIEWS = { reports: Reports, statement: StatementView, visitors: Visitors };
type View = keyof typeof VIEWS;

const useTexts = translated({
  en: {
    title: 'Delivery',
    about: 'What was promised, and what came of it.',
    views: 'Views of the delivery',
    reports: 'Reports',
    statement: 'Statement',
    visitors: 'Visitors',
    driving: 'Driver’s page',
  },
  nb: {
    title: 'Gjennomføring',
    about: 'Hva som ble lovet, og hvordan det gikk.',
    views: 'Visninger av gjennomføringen',
    reports: 'Rapporter',
    statement: 'Leveranserapport',
    visitors: 'Besøkende',
    driving: 'Sjåførsiden',
  },
});

export function DeliveryPage(): ReactNode {
  const texts = useTexts();
  const { id, timeZone } = useService();
  const { plans } = useRights();
  const cycles = useCycles();
  const { choices, set: choose } = useAddress();
  const views = Object.keys(VIEWS) as View[];
  const view = views.find((known) => known === choices.view) ?? 'reports';
  const Shown = VIEWS[view];

  const today = todayIn(timeZone);
  const from = asDate(choices.from) ?? addDays(today, view === 'reports' ? -6 : -364);
  const to = asDate(choices.to) ?? (from > today ? from : today);
  const range = { id, from, to, knownOn: asDate(choices.knownOn) };
  const driving = plans && (
    <a href="/driver/" className={buttonClass()}>
      <Smartphone size={16} aria-hidden />
      {texts.driving}
    </a>
  );
  const content = (
    <>
      <nav className={styles.tabs} aria-label={texts.views}>
        {views.map((each) => (
          <button key={each} aria-current={each === view} onClick={() => choose({ view: each })}>
            {texts[each]}
          </button>
        ))}
      </nav>
      <Filters range={range}>{null}</Filters>
      {from <= to && <Shown range={range} />}
    </>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={driving}>
      <Loaded from={cycles}>{(all) => (all.length === 0 ? <NothingPublished /> : content)}</Loaded>
    </Page>
  );
}
