import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { ask, everyPage, send } from '../../../api/request';
import { useLoad } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { ConfirmButton } from '../../../ui/confirm-button';
import { Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { useRights, useService } from '../../shell/service';
import type { PublishedNames } from '../published-names';
import { NewCalendarDialog } from './new-calendar-dialog';

const useTexts = translated({
  en: {
    title: 'Drivers’ calendars',
    about: 'These have the private stops too, so each has a secret address that can be revoked.',
    create: 'New calendar',
    revoke: 'Revoke',
    question: (name: string) => `Revoke the calendar “${name}”?`,
    effect: 'Its address stops working at once.',
    done: 'The calendar is revoked.',
  },
  nb: {
    title: 'Sjåførkalendere',
    about:
      'Disse viser også private stopp, så hver har en hemmelig adresse som kan trekkes tilbake.',
    create: 'Ny kalender',
    revoke: 'Trekk tilbake',
    question: (name) => `Vil du trekke tilbake kalenderen «${name}»?`,
    effect: 'Adressen slutter å virke straks.',
    done: 'Kalenderen er trukket tilbake.',
  },
});

const FEEDS = graphql(`
  query CalendarFeeds($id: ID!, $after: String) {
    service(id: $id) {
      calendarFeeds(after: $after) {
        nodes {
          id
          name
          vehicleKey
          depotKey
          createdBy
          createdAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const REVOKE = graphql(
  `
    mutation CalendarFeedRevoke($id: ID!) {
      calendarFeedRevoke(input: { calendarFeedId: $id }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function PrivateCalendars({ names }: { names: PublishedNames }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { id: serviceId, timeZone } = useService();
  const { plansFor } = useRights();
  const [isCreating, setIsCreating] = useState(false);
  const feeds = useLoad(serviceId, () =>
    everyPage(async (after) => (await ask(FEEDS, { id: serviceId, after })).service?.calendarFeeds),
  );
  const create = [...names.depot.keys()].some(plansFor) && (
    <Button icon={Plus} onClick={() => setIsCreating(true)}>
      {texts.create}
    </Button>
  );
  return (
    <Card title={texts.title} actions={create}>
      <p className="muted">{texts.about}</p>
      <Loaded from={feeds}>
        {(all) =>
          all.map(({ id, name, vehicleKey, depotKey, createdBy, createdAt }) => {
            const key = vehicleKey ?? depotKey ?? '';
            const owner = (vehicleKey ? names.vehicle : names.depot).get(key) ?? key;
            return (
              <div key={id} className="row apart">
                <div>
                  <strong>{name}</strong>
                  <p className="muted small">
                    {owner} · {createdBy}, {formats.instant(createdAt, timeZone)}
                  </p>
                </div>
                {plansFor(depotKey ?? names.depotOfVehicle.get(key) ?? '') && (
                  <ConfirmButton
                    label={texts.revoke}
                    subject={name}
                    question={texts.question(name)}
                    done={texts.done}
                    work={async () => (await send(REVOKE, { id })).calendarFeedRevoke}
                  >
                    <p>{texts.effect}</p>
                  </ConfirmButton>
                )}
              </div>
            );
          })
        }
      </Loaded>
      {isCreating && <NewCalendarDialog names={names} onClose={() => setIsCreating(false)} />}
    </Card>
  );
}
