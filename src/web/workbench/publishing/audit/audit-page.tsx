import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { ask } from '../../../api/request';
import { useLoad } from '../../../api/use-data';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card, Page } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useService } from '../../shell/service';
import { useCycles } from '../cycle';
import { asDate } from '../dates';
import styles from '../publishing.module.css';
import { AUDIT_EVENT, type AuditEvent } from './event';
import { EventFilters } from './event-filters';
import { EventLine } from './event-line';
import { readNames, type Names } from './names';

const useTexts = translated({
  en: {
    title: 'Audit trail',
    about: 'Who changed what, and when. Nobody can change or delete it.',
    events: (count: number) => counted(count, 'event', 'events'),
    none: 'No event fits these filters',
    newest: 'Newest',
    older: 'Older',
  },
  nb: {
    title: 'Revisjonslogg',
    about: 'Hvem som endret hva, og når. Ingen kan endre eller slette loggen.',
    events: (count) => counted(count, 'hendelse', 'hendelser'),
    none: 'Ingen hendelser passer til filtrene',
    newest: 'Nyeste',
    older: 'Eldre',
  },
});

const EVENTS = graphql(
  `
    query AuditTrail($serviceId: ID!, $filter: AuditEventFilter, $after: String) {
      auditEvents(serviceId: $serviceId, filter: $filter, first: 50, after: $after) {
        totalCount
        nodes {
          ...AuditEvent
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [AUDIT_EVENT],
);

interface Trail {
  events: AuditEvent[];
  namesFor: (event: AuditEvent) => Names;
  totalCount: number;
  /** The cursor of the next page, if there is one. */
  older?: string | null;
}

export function AuditPage(): ReactNode {
  const texts = useTexts();
  const serviceId = useService().id;
  const cycles = useCycles().data ?? [];
  const { choices, set: choose } = useAddress();
  const { type, action, cycle, who, scenario, key, from, to, after } = choices;
  const filter = {
    entityType: type,
    action,
    cycleId: cycle,
    actorSearch: who,
    scenarioId: scenario,
    entitySearch: key,
    from: asDate(from),
    to: asDate(to),
  };
  const read = async (): Promise<Trail> => {
    const { auditEvents: page } = await ask(EVENTS, { serviceId, filter, after });
    const events = (page?.nodes ?? []) as AuditEvent[];
    const older = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined;
    return {
      events,
      namesFor: await readNames(serviceId, events, cycles.at(0)?.id),
      totalCount: page?.totalCount ?? 0,
      older,
    };
  };
  const trail = useLoad(JSON.stringify([filter, after, cycles.length]), read, { keepsLast: true });
  const turnTo = (cursor?: string): void => {
    choose({ after: cursor }, { replace: false });
    scrollTo(0, 0);
  };
  return (
    <Page title={texts.title} about={texts.about}>
      <EventFilters cycles={cycles} />
      <Loaded from={trail}>
        {({ events, namesFor, totalCount, older }) => (
          <>
            <Card title={texts.events(totalCount)} isFlush>
              {events.length === 0 && <Empty icon={ScrollText} title={texts.none} />}
              <ul className={`bare ${styles.lines}`}>
                {events.map((event) => (
                  <EventLine key={event.id} event={event} names={namesFor(event)} cycles={cycles} />
                ))}
              </ul>
            </Card>
            <div className="row">
              {after && <Button onClick={() => turnTo()}>{texts.newest}</Button>}
              {older && <Button onClick={() => turnTo(older)}>{texts.older}</Button>}
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
