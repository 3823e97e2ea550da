import { exportReasons } from '../../../planning/exporting/reasons';
import { translate } from '../translate';

export default translate(exportReasons, {
  nb: {
    CALENDAR_NEEDS_ONE_KEY:
      'En kalender gjelder ett stoppested, én buss eller én base. Velg nøyaktig én.',
    TOO_MANY_CALENDAR_VISITS:
      'Det blir {count} besøk, og en fil rommer høyst {most}. Velg færre datoer, eller én buss.',
    NO_SUCH_SOURCE: 'Dette finnes ikke her.',
    CYCLE_HAS_NO_DATES:
      'Syklusen ble trukket tilbake eller erstattet før den begynte, så den har ingen datoer.',
    TOO_MANY_DAY_SHEETS:
      'Det blir {count} kjørelister, og en fil rommer høyst {most}. Velg færre datoer, en base eller en buss.',
    TOO_MANY_VISITS_FOR_SHEET:
      'Det blir {count} besøk, og et ark rommer høyst {most}. Velg færre datoer.',
    NO_VISIT_IN_MUNICIPALITY: 'må være en kommune med besøk på disse datoene: {names:list}',
    NOT_A_DATE_OPTION: 'må være en dato, som 2027-01-04',
    NOT_ONE_KEY: 'må være én nøkkel',
    NOT_A_MONDAY_OPTION: 'må være en mandag, som 2027-01-04',
    NOT_A_LOCALE_OPTION: 'må være en språkkode, som en eller nb-NO',
    OPTION_DOES_NOT_APPLY: 'gjelder ikke denne filen',
    EXPORT_ENDS_FIRST: 'kan ikke være før {from:date}',
    EXPORT_TOO_LONG: 'må være senest {last:date}, altså {days} dager i alt',
    NOT_IN_TIMETABLE: 'finnes ikke i ruteplanen',
    TOO_MANY_PLAN_SHEETS:
      'Det blir {count} kjørelister, og en fil rommer høyst {most}. Velg en base eller en buss.',
    TOO_MANY_POSTERS:
      'Det blir {count} plakater, og en fil rommer høyst {most}. Be om dem for én base eller buss, fra en syklus.',
    BEFORE_FIRST_CYCLE: 'må være {first:date} eller senere, når den første syklusen begynner',
  },
  en: {
    NOT_IN_TIMETABLE: 'is not in the timetable',
    NO_SUCH_SOURCE: 'There is no such thing here.',
  },
});
