import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { CopyField } from '../../../ui/copy-field';
import { Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { useService } from '../../shell/service';
import type { PublishedNames } from '../published-names';
import { PrivateCalendars } from './private-calendars';

const useTexts = translated({
  en: {
    title: 'Public calendars',
    about:
      'Subscribe to an address in a calendar program. It has the public stops, and follows amendments and new cycles.',
    depot: (name: string) => `Depot: ${name}`,
    vehicle: (name: string) => `Vehicle: ${name}`,
  },
  nb: {
    title: 'Offentlige kalendere',
    about:
      'Abonner på en adresse i et kalenderprogram. Den viser de offentlige stoppene, og følger endringer og nye sykluser.',
    depot: (name) => `Base: ${name}`,
    vehicle: (name) => `Buss: ${name}`,
  },
});

const CALENDARS = graphql(`
  query PublicCalendars($id: ID!) {
    publicTimetable(serviceId: $id) {
      depots {
        name
        calendarUrl
      }
      vehicles {
        name
        calendarUrl
      }
    }
  }
`);

export function Calendars({ names }: { names?: PublishedNames }): ReactNode {
  const texts = useTexts();
  const answer = useData(CALENDARS, { id: useService().id });
  const fields = (
    kind: 'depot' | 'vehicle',
    owners: { name: string; calendarUrl: string }[] = [],
  ): ReactNode =>
    owners.map(({ name, calendarUrl }) => (
      <CopyField
        key={calendarUrl}
        label={texts[kind](name)}
        value={location.origin + calendarUrl}
      />
    ));
  return (
    <>
      {names && <PrivateCalendars names={names} />}
      <Card title={texts.title}>
        <p className="muted">{texts.about}</p>
        <Loaded from={answer}>
          {({ publicTimetable }) => (
            <>
              {fields('depot', publicTimetable?.depots)}
              {fields('vehicle', publicTimetable?.vehicles)}
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
