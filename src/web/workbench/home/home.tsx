import { Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { SERVICE, ServiceContext, useService } from '../shell/service';
import { ScenarioCards } from './scenario-cards';

const useTexts = translated({
  en: {
    title: 'Scenarios',
    about: 'A scenario holds the lenders, vehicles and rules that a cycle is planned from.',
    none: 'You are not a member of any service',
    noneAbout: 'Ask its administrator for an invitation, or start a service of your own.',
    manage: 'Timetable and members',
  },
  nb: {
    title: 'Scenarioer',
    about: 'Et scenario har lånerne, bussene og reglene som en syklus planlegges ut fra.',
    none: 'Du er ikke medlem av noen tjeneste',
    noneAbout: 'Be administratoren om en invitasjon, eller start en egen tjeneste.',
    manage: 'Ruteplan og medlemmer',
  },
});

const SERVICES = graphql(
  `
    query Services($after: String) {
      services(after: $after) {
        nodes {
          ...Service
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [SERVICE],
);

export function Home(): ReactNode {
  const texts = useTexts();
  const services = useLoad('services', () =>
    everyPage(async (after) => (await ask(SERVICES, { after })).services),
  );
  return (
    <Page title={texts.title} about={texts.about}>
      <Loaded from={services}>
        {(all) =>
          all.length === 0 ? (
            <Empty icon={Library} title={texts.none}>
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
  return (
    <section className="stack tight" aria-label={name}>
      <div className="row apart">
        <h2>{name}</h2>
        <div className="row">
          <Link href={`/services/${id}`} className={buttonClass('quiet')}>
            {texts.manage}
          </Link>
        </div>
      </div>
      <ScenarioCards />
    </section>
  );
}
