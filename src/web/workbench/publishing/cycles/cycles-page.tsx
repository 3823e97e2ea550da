import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { buttonClass } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Card, Page } from '../../../ui/page';
import { useService } from '../../shell/service';
import { comparisonPath, standing, StateBadge, useCycles, type Cycle } from '../cycle';
import { NothingPublished } from '../nothing-published';
import { Opener } from '../opener';
import { CycleRecord } from './cycle-record';

const useTexts = translated({
  en: {
    title: 'Cycles',
    about: 'Every plan that was ever published. None can be changed or deleted.',
    cycle: (sequence: number) => `Cycle ${sequence}`,
    from: (date: string) => `From ${date}`,
    weeks: (weeks: number) => counted(weeks, 'week', 'weeks'),
    monthly: 'monthly',
    dates: 'Show its dates',
    compare: (sequence: number) => `Compare with cycle ${sequence}`,
  },
  nb: {
    title: 'Sykluser',
    about: 'Alle planer som noen gang er publisert. Ingen av dem kan endres eller slettes.',
    cycle: (sequence) => `Syklus ${sequence}`,
    from: (date) => `Fra ${date}`,
    weeks: (weeks) => counted(weeks, 'uke', 'uker'),
    monthly: 'månedlig',
    dates: 'Vis datoene',
    compare: (sequence) => `Sammenlign med syklus ${sequence}`,
  },
});

export function CyclesPage(): ReactNode {
  const texts = useTexts();
  return (
    <Page title={texts.title} about={texts.about}>
      <Loaded from={useCycles()}>
        {(cycles) =>
          cycles.length === 0 ? (
            <NothingPublished />
          ) : (
            cycles.map((cycle) => <CycleCard key={cycle.id} cycle={cycle} among={cycles} />)
          )
        }
      </Loaded>
    </Page>
  );
}

function CycleCard({ cycle, among }: { cycle: Cycle; among: Cycle[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const serviceId = useService().id;
  const { sequence, state, startsOn, endsOn, weeks, plan } = cycle;
  const [isOpen, setIsOpen] = useState(state === 'IN_FORCE' || state === 'UPCOMING');
  const dates = endsOn
    ? `${formats.date(startsOn)} – ${formats.date(endsOn)}`
    : texts.from(formats.date(startsOn));
  const earlier = among.filter((other) => other.sequence < sequence);
  const before = standing(earlier).at(0) ?? earlier.at(0);
  return (
    <Card>
      <div className="row">
        <h2>
          <Opener isOpen={isOpen} onChange={setIsOpen}>
            {texts.cycle(sequence)}
          </Opener>
        </h2>
        <StateBadge state={state} />
        <span className="muted">
          {dates} · {cycle.monthly ? texts.monthly : texts.weeks(weeks)}
        </span>
      </div>
      {isOpen && (
        <CycleRecord cycle={cycle}>
          {standing(among).includes(cycle) && (
            <Link href={`~/services/${serviceId}?from=${startsOn}`} className={buttonClass()}>
              {texts.dates}
            </Link>
          )}
          {before && (
            <Link href={comparisonPath(serviceId, before, plan.id)} className={buttonClass()}>
              {texts.compare(before.sequence)}
            </Link>
          )}
        </CycleRecord>
      )}
    </Card>
  );
}
