import { fileReasons } from '../../../files/reasons';
import { translate } from '../translate';

export default translate(fileReasons, {
  nb: {
    TOO_MANY_EVENTS:
      'Kalenderen har over {most} hendelser. Eksporter bare terminene eller feriene.',
    TOO_MANY_REPORTS: 'Arket har over {most} rader. Del det opp etter dato.',
    NO_EVENTS: 'Kalenderen har ingen hendelser.',
    NOT_A_CALENDAR: 'Filen er ikke en kalender. Velg en som slutter på .ics.',
    CALENDAR_DAMAGED: 'Kalenderen er skadet eller kuttet.',
    EVENT_HAS_NO_DATES:
      'Hendelsen {name:q} har ingen datoer som kan leses. Rett den, eller slett den.',
  },
  en: {
    CALENDAR_DAMAGED: 'The calendar is damaged or cut short.',
  },
});
