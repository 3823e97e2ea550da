import { publishWarnings } from '../../../planning/publishing/reasons';
import { counted, translate } from '../translate';

type Lenders = { count: number; names: string[] };

const named = ({ count, names }: Lenders, one: string, many: string): string =>
  `${counted(count, one, many)} (${names.join(', ')}${count > names.length ? ', …' : ''})`;

export default translate(publishWarnings, {
  nb: {
    MONTHLY: (lenders) =>
      `Den importerte ruteplanen besøker ${named(lenders, 'låner', 'lånere')} på en fast dag i måneden, som andre mandag. Denne syklusen teller uker, så besøkene vil forskyve seg gjennom måneden. Gjør scenarioet månedlig, eller gi dem beskjed om de nye datoene.`,
    DATES_SHIFT: (lenders) =>
      `Ukene telles på nytt, så ${named(lenders, 'låner', 'lånere')} får andre datoer.`,
    DATES_DIFFER_FROM_IMPORT: (week, { date }) =>
      `I den importerte ruteplanen begynner uke 1 ${date(week.date)}. Start da for å beholde datoene.`,
    AMENDMENTS_LOST: (lost, { date }) =>
      `${counted(lost.count, 'endring', 'endringer')} i ruteplanen faller bort, den første for ${date(lost.date)}. Legg dem inn på nytt.`,
    LATER_CYCLE_FOLLOWS: (later, { date }) =>
      `En syklus som allerede er publisert, tar over ${date(later.date)}, uten denne endringen.`,
    STILL_HIDDEN: (lenders) =>
      `Planen har ${named(lenders, 'låner', 'lånere')} som er merket offentlig, men er skjult. De vises ikke før noen viser dem igjen under Skjulte stopp.`,
    VIOLATIONS_ACCEPTED: ({ count }) =>
      `De trykte tidene bryter scenarioets regler ${counted(count, 'sted', 'steder')}. En administrator kan publisere dem likevel, og syklusen loggfører bruddene.`,
  },
  en: {
    DATES_SHIFT: (lenders) =>
      `The weeks are counted afresh, which gives other dates to ${named(lenders, 'lender', 'lenders')}.`,
    DATES_DIFFER_FROM_IMPORT: (week, { date }) =>
      publishWarnings.DATES_DIFFER_FROM_IMPORT({ date: date(week.date) }).message,
    AMENDMENTS_LOST: (lost, { date }) =>
      publishWarnings.AMENDMENTS_LOST({ ...lost, date: date(lost.date) }).message,
    LATER_CYCLE_FOLLOWS: (later, { date }) =>
      publishWarnings.LATER_CYCLE_FOLLOWS({ date: date(later.date) }).message,
    STILL_HIDDEN: (lenders) =>
      `The plan marks ${named(lenders, 'lender', 'lenders')} as public, but they have been hidden. They stay so until someone shows them again, under Hidden stops.`,
    VIOLATIONS_ACCEPTED: ({ count }) =>
      `The printed times break the scenario’s rules in ${counted(count, 'place', 'places')}. An administrator may publish them all the same, and the cycle records the breaches.`,
  },
});
