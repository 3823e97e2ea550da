import { timetableReasons } from '../../../planning/timetable/reasons';
import { quoted, translate } from '../translate';

export default translate(timetableReasons, {
  nb: {
    BEFORE_FIRST_DATE: ({ from }, { date }) => `kan ikke være før ${date(from)}`,
    TOO_MANY_YEARS: ({ from, years }, { date }) => `må være høyst ${years} år etter ${date(from)}`,
    UNKNOWN_HOLIDAY_REGION: () => 'Helligdagene for dette området er ikke kjent. Velg et annet.',
    NOT_YOURS_TO_HIDE: ({ lender, depots }, { list }) =>
      `Bare en planlegger for en base som besøker ${quoted(lender)}, kan skjule stoppet: ${list(depots)}.`,
  },
  en: {
    BEFORE_FIRST_DATE: ({ from }, { date }) => `must not be before ${date(from)}`,
    UNKNOWN_HOLIDAY_REGION: () => 'The holidays of this region are not known. Choose another.',
  },
});
