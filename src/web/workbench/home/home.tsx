import { Library, Plus } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { ServiceContext, useRights, useService } from '../shell/service';
import { ScenarioCards } from './scenario-cards';
import { useServices } from './services';
import { useViewer } from '../session/signed-in';

const useTexts = translated({
  en: {
    title: 'Scenarios',
    about: 'A scenario holds the lenders, vehicles and rules that a cycle is planned from.',
    none: 'You are not a member of any service',
    noneAbout: 'Ask its administrator for an invitation, or start a service of your own.',
    manage: 'Timetable and members',
    start: 'New scenario',
    driving: 'Driver’s page',
  },
  nb: {
    title: 'Scenarioer',
    about: 'Et scenario har lånerne, bussene og reglene som en syklus planlegges ut fra.',
    none: 'Du er ikke medlem av noen tjeneste',
    noneAbout: 'Be administratoren om en invitasjon, eller start en egen tjeneste.',
    manage: 'Ruteplan og medlemmer',
    start: 'Nytt scenario',
    driving: 'Sjåførsiden',
  },
});

export function Home(): ReactNode {
  const texts = useTexts();
  const services = useServices();
  const { isDriver } = useViewer();
  const onlyDrives = isDriver && services.data?.length === 0;
  useEffect(() => {
    if (onlyDrives) location.replace('/driver/');
  }, [onlyDrives]);
  if (onlyDrives) return null;
  const start = (
    <Link href="/new" className={buttonClass('primary')}>
      <Plus size={16} aria-hidden />
      {texts.start}
    </Link>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={services.data?.length !== 0 && start}>
      {isDriver && <a href="/driver/">{texts.driving}</a>}
      <Loaded from={services}>
        {(all) =>
          all.length === 0 ? (
            <Empty icon={Library} title={texts.none} actions={start}>
              {texts.noneAbout}
            </Empty>
          ) : (
            all.map((service) => (
              <ServiceContext key={service.id} value={service}>
                <ServiceSection />
              </ServiceContext>
            ))
          )
        }
      </Loaded>
    </Page>
  );
}

function ServiceSection(): ReactNode {
  const texts = useTexts();
  const { id, name } = useService();
  const { plans } = useRights();
  return (
    <section className="stack tight" aria-label={name}>
      <div className="row apart">
        <h2>{name}</h2>
        <div className="row">
          <Link href={`/services/${id}`} className={buttonClass('quiet')}>
            {texts.manage}
          </Link>
          {plans && (
            <Link
              href={`/new?service=${id}`}
              aria-label={`${texts.start}: ${name}`}
              className={buttonClass()}
            >
              <Plus size={16} aria-hidden />
              {texts.start}
            </Link>
          )}
        </div>
      </div>
      <ScenarioCards />
    </section>
  );
}
