import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button, buttonClass } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useService } from '../../shell/service';
import { standing, useCycles, type Cycle } from '../cycle';
import { addDays, asDate, mondayOf, todayIn } from '../dates';
import { NothingPublished } from '../nothing-published';
import { usePublishedNames, type PublishedNames } from '../published-names';
import styles from '../publishing.module.css';
import { Amending } from './amend-dialog';
import { Calendars } from './calendars';
import type { Range } from './dated';
import { Filters, NameFilter } from './filters';
import { LenderVisits } from './lender-visits';
import { Municipalities } from './municipalities';
import { Printouts } from './printouts';
import { Holidays, Runs } from './runs';

const VIEWS = ['runs', 'holidays', 'lender', 'municipalities', 'calendars'] as const;

const useTexts = translated({
  en: {
    title: 'Timetable',
    about: 'What is published, date by date, with private lenders too.',
    publicPage: 'Public page',
    views: 'Views of the timetable',
    runs: 'Runs',
    holidays: 'Public holidays',
    lender: 'One lender',
    municipalities: 'By municipality',
    calendars: 'Calendars',
    depot: 'Depot',
    everyDepot: 'All depots',
    lenderLabel: 'Lender',
    noLender: 'Choose…',
    asKnown: (date: string) => `This is the timetable as it was known at the end of ${date}.`,
    now: 'Show it as it is now',
  },
  nb: {
    title: 'Ruteplan',
    about: 'Det som er publisert, dato for dato, også med private lånere.',
    publicPage: 'Offentlig side',
    views: 'Visninger av ruteplanen',
    runs: 'Turer',
    holidays: 'Helligdager',
    lender: 'Én låner',
    municipalities: 'Per kommune',
    calendars: 'Kalendere',
    depot: 'Base',
    everyDepot: 'Alle baser',
    lenderLabel: 'Låner',
    noLender: 'Velg …',
    asKnown: (date) => `Dette er ruteplanen slik den var kjent ved utgangen av ${date}.`,
    now: 'Vis den slik den er nå',
  },
});

type View = (typeof VIEWS)[number];

export function TimetablePage(): ReactNode {
  const texts = useTexts();
  const published = useCycles();
  const cycles = published.data ?? [];
  const { choices, set: choose } = useAddress();
  const { view: chosen, depot } = choices;
  const view = VIEWS.find((known) => known === chosen) ?? 'runs';
  const range = useRange(cycles);
  const { id, from, to, knownOn } = range;
  // A cycle that is replaced now may have been in force as things were known then.
  const named = (knownOn ? cycles : standing(cycles)).filter(
    ({ endsOn }) => knownOn || (endsOn ?? from) >= from,
  );
  const names = usePublishedNames(named.map((cycle) => cycle.id).reverse()).data;

  const actions = standing(cycles).length > 0 && (
    <>
      {!knownOn && from <= to && (
        <Printouts
          range={range}
          depot={depot ? { key: depot, name: names?.depot.get(depot) ?? depot } : undefined}
        />
      )}
      <a href={`/timetable/#/${id}`} target="_blank" rel="noreferrer" className={buttonClass()}>
        <ExternalLink size={16} aria-hidden />
        {texts.publicPage}
      </a>
    </>
  );
  const content = (
    <>
      <nav className={styles.tabs} aria-label={texts.views}>
        {VIEWS.map((each) => (
          <button key={each} aria-current={each === view} onClick={() => choose({ view: each })}>
            {texts[each]}
          </button>
        ))}
      </nav>
      {view === 'calendars' ? (
        <Calendars names={names} />
      ) : (
        <Dates view={view} range={range} names={names} />
      )}
    </>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={actions}>
      <Loaded from={published}>
        {() => (cycles.length === 0 ? <NothingPublished /> : content)}
      </Loaded>
    </Page>
  );
}

/** By default four weeks from this one, or from the first that has a cycle. */
function useRange(cycles: Cycle[]): Range {
  const { id, timeZone } = useService();
  const { choices } = useAddress();
  const monday = mondayOf(todayIn(timeZone));
  const first = standing(cycles).at(-1)?.startsOn ?? monday;
  const from = asDate(choices.from) ?? (first > monday ? first : monday);
  const to = asDate(choices.to) ?? addDays(from, 27);
  return { id, from, to, knownOn: asDate(choices.knownOn) };
}

function Dates({
  view,
  range,
  names,
}: {
  view: View;
  range: Range;
  names?: PublishedNames;
}): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { choices, set: choose } = useAddress();
  const { depot, lender } = choices;
  const { from, to, knownOn } = range;
  return (
    <>
      <Filters range={range}>
        {(view === 'runs' || view === 'holidays') && (
          <NameFilter
            choice="depot"
            label={texts.depot}
            none={texts.everyDepot}
            names={names?.depot}
          />
        )}
        {view === 'lender' && (
          <NameFilter
            choice="lender"
            label={texts.lenderLabel}
            none={texts.noLender}
            names={names?.lender}
          />
        )}
      </Filters>
      {knownOn && (
        <Notice
          actions={<Button onClick={() => choose({ knownOn: undefined })}>{texts.now}</Button>}
        >
          {texts.asKnown(formats.date(knownOn))}
        </Notice>
      )}
      {from <= to && (
        <Amending isAllowed={!knownOn}>
          {view === 'runs' && <Runs range={range} depotKey={depot} />}
          {view === 'holidays' && <Holidays range={range} depotKey={depot} />}
          {view === 'lender' && <LenderVisits range={range} lenderKey={lender} />}
          {view === 'municipalities' && <Municipalities range={range} />}
        </Amending>
      )}
    </>
  );
}
