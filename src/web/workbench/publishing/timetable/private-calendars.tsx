import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { ConfirmButton } from '../../../ui/confirm-button';
import { Loaded } from '../../../ui/loaded';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { useFeeds } from '../../people/feeds';
import { HandOverButton } from '../../people/hand-over';
import { useRights, useService } from '../../shell/service';
import type { PublishedNames } from '../published-names';
import { NewCalendarDialog } from './new-calendar-dialog';

const useTexts = translated({
  en: {
    title: 'Drivers’ calendars',
    about: 'These have the private stops too, so each has a secret address that can be revoked.',
    create: 'New calendar',
    suspended: 'Stopped: its owner has left',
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
    suspended: 'Stanset: eieren har sluttet',
    revoke: 'Trekk tilbake',
    question: (name) => `Vil du trekke tilbake kalenderen «${name}»?`,
    effect: 'Adressen slutter å virke straks.',
    done: 'Kalenderen er trukket tilbake.',
  },
});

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
  const { timeZone } = useService();
  const { plansFor } = useRights();
  const [isCreating, setIsCreating] = useState(false);
  const feeds = useFeeds();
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
          all.map((feed) => {
            const { id, name, vehicleKey, depotKey, owner, createdBy, createdAt } = feed;
            const key = vehicleKey ?? depotKey ?? '';
            const subject = (vehicleKey ? names.vehicle : names.depot).get(key) ?? key;
            return (
              <div key={id} className="row apart">
                <div>
                  <strong>{name}</strong>{' '}
                  {feed.isSuspended && <Badge tone="warning">{texts.suspended}</Badge>}
                  <p className="muted small">
                    {subject} · {owner?.account.name ?? createdBy},{' '}
                    {formats.instant(createdAt, timeZone)}
                  </p>
                </div>
                {plansFor(feed.responsibleDepotKey) && (
                  <div className="row">
                    <HandOverButton feed={feed} />
                    <ConfirmButton
                      label={texts.revoke}
                      subject={name}
                      question={texts.question(name)}
                      done={texts.done}
                      work={async () => (await send(REVOKE, { id })).calendarFeedRevoke}
                    >
                      <p>{texts.effect}</p>
                    </ConfirmButton>
                  </div>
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
