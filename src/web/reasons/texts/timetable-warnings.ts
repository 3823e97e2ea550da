import { timetableWarnings } from '../../../planning/publishing/reasons';
import { translate } from '../translate';

export default translate(timetableWarnings, {
  nb: {
    TOO_LITTLE_TRAVEL_TIME: ({ from, to, neededMinutes, availableMinutes }, { duration }) =>
      `Kjøreturen fra ${from} til ${to} tar ${duration(neededMinutes)}, ` +
      (availableMinutes < 0
        ? `og besøkene overlapper med ${duration(-availableMinutes)}.`
        : `og det er ${duration(availableMinutes)} til rådighet.`),
    NO_WAY_BETWEEN: ({ from, to }) => `Det er ingen kjent vei fra ${from} til ${to}.`,
    STARTS_OUTSIDE_WINDOWS: ({ lender, start, windows }) =>
      `Besøket hos ${lender} starter ${start}, men kan starte ${windows.join(' eller ')}.`,
    ON_OTHER_WEEKDAY: (visit, { weekday }) =>
      `${visit.lender} skal ikke besøkes på en ${weekday(visit.weekday).toLowerCase()}.`,
    OUTSIDE_WORKING_DAY: ({ vehicle, start, end, first, last }) =>
      `${vehicle} er ute fra ${start} til ${end}, og arbeidsdagen er fra ${first} til ${last}.`,
    OVER_LONGEST_DAY: ({ vehicle, minutes, mostMinutes }, { duration }) =>
      `${vehicle} er ute i ${duration(minutes)}, og lengste dag er ${duration(mostMinutes)}.`,
    OVER_LONGEST_WEEK: ({ vehicle, minutes, mostMinutes }, { duration }) =>
      `${vehicle} er ute i ${duration(minutes)} den uken, og lengste uke er ${duration(mostMinutes)}.`,
    OVER_RANGE: '{vehicle} kjører {km:number} km den dagen, og rekkevidden er {mostKm:number} km.',
    BREAK_OUT_OF_WINDOW: 'Pausen til {vehicle} starter {start}, men kan starte {window}.',
    BY_OTHER_VEHICLE: '{lender} skal ikke besøkes med {vehicle}.',
    TOO_FEW_DAYS_APART:
      'Det skal være {days?én dag|# dager} mellom {lender} og {other}, og {other} får besøk {date:date}.',
    RUN_PARTLY_CLOSED: (day, { date }) =>
      `Bare en del av overnattingsturen ${day.run} er stengt: ${date(day.date)} kjøres som planlagt.`,
    TERMS_END: (end, { date }) =>
      `Siste termin slutter ${date(end.date)}. Senere besøk regnes som innstilt til flere terminer er lagt inn.`,
  },
  en: {
    ON_OTHER_WEEKDAY: (visit, { weekday }) =>
      `${visit.lender} is not to be visited on a ${weekday(visit.weekday)}.`,
    RUN_PARTLY_CLOSED: (day, { date }) =>
      timetableWarnings.RUN_PARTLY_CLOSED({ ...day, date: date(day.date) }).message,
    TERMS_END: (end, { date }) => timetableWarnings.TERMS_END({ date: date(end.date) }).message,
  },
});
