import { translated } from '../../../language/language';
import type { TimetablePreview } from './candidate';

/** The fields of the open timetable format. */
export const useTimetableFields = translated({
  en: {
    organisation: 'Organisation',
    mobile: 'Vehicle',
    route: 'Route',
    community: 'Community',
    stop: 'Stop',
    address: 'Address',
    postcode: 'Postcode',
    lat: 'Latitude',
    lon: 'Longitude',
    day: 'Weekday',
    type: 'Type of stop',
    arrival: 'Arrival',
    departure: 'Departure',
    frequency: 'Frequency',
    start: 'First date',
    end: 'Last date',
    exceptions: 'Exceptions',
  },
  nb: {
    organisation: 'Organisasjon',
    mobile: 'Buss',
    route: 'Rute',
    community: 'Tettsted',
    stop: 'Stoppested',
    address: 'Adresse',
    postcode: 'Postnummer',
    lat: 'Breddegrad',
    lon: 'Lengdegrad',
    day: 'Ukedag',
    type: 'Type stopp',
    arrival: 'Ankomst',
    departure: 'Avgang',
    frequency: 'Hyppighet',
    start: 'Første dato',
    end: 'Siste dato',
    exceptions: 'Unntak',
  },
});

export const useWarningTitles = translated<
  Record<TimetablePreview['warnings'][number]['kind'], string>
>({
  en: {
    TOO_MUCH_SERVICE: 'A vehicle has more stops than time',
    DEPARTURE_BEFORE_ARRIVAL: 'A departure is not after its arrival',
    OVERLAP: 'A vehicle is at two stops at once',
    DAY_MISMATCH: 'The weekday and the date disagree',
    DUPLICATE: 'A visit is listed twice',
    FAR_AWAY: 'A stop is far from the others',
    DRIVE_TOO_LONG: 'A drive seems longer than the time left for it',
    MONTHLY: 'Monthly stops become four-weekly',
    END_OF_MONTH: 'The last or fifth weekday of the month becomes the fourth',
    NOT_IN_FORCE: 'Rows that are not in force are left out',
    EXCEPTIONS: 'An exception is not a date',
    LOOKS_LIKE_BREAK: 'A stop is named like a break',
  },
  nb: {
    TOO_MUCH_SERVICE: 'En buss har flere stopp enn den har tid til',
    DEPARTURE_BEFORE_ARRIVAL: 'En avgang er ikke etter ankomsten',
    OVERLAP: 'En buss er på to stoppesteder samtidig',
    DAY_MISMATCH: 'Ukedagen og datoen stemmer ikke overens',
    DUPLICATE: 'Et besøk er ført opp to ganger',
    FAR_AWAY: 'Et stoppested ligger langt fra de andre',
    DRIVE_TOO_LONG: 'En kjøretur ser ut til å ta lengre tid enn det er satt av',
    MONTHLY: 'Månedlige stopp får besøk hver fjerde uke',
    END_OF_MONTH: 'Siste eller femte ukedag i måneden blir den fjerde',
    NOT_IN_FORCE: 'Rader som ikke gjelder nå, er utelatt',
    EXCEPTIONS: 'Et unntak er ikke en dato',
    LOOKS_LIKE_BREAK: 'Et stoppested har navn som en pause',
  },
});
