import { publishingReasons } from '../../../planning/publishing/reasons';
import { quoted, translate } from '../translate';

export default translate(publishingReasons, {
  nb: {
    PLAN_NOT_VALID: () => 'Planen er ikke gyldig.',
    PLAN_OUT_OF_DATE: () =>
      'Scenarioet er endret etter at planen ble laget. Kontroller den på nytt.',
    NOT_A_DEPOT_OF_PLAN: () => 'må være med i planen eller i ruteplanen den erstatter',
    NOT_SIGNED_OFF: () => 'Denne basen har ikke godkjent planen.',
    LACKS_SIGN_OFF: ({ depotKeys }, { list }) =>
      `Planen mangler godkjenning fra ${list(depotKeys)}.`,
    VIOLATIONS_NEED_ADMINISTRATOR: () =>
      'De trykte tidene bryter regler. Bare en administrator kan publisere planen.',
    NOT_A_MONDAY: ({ before, after }, { date }) =>
      `Velg en mandag, for eksempel ${date(before)} eller ${date(after)}.`,
    START_IS_PAST: () => 'Denne datoen er passert. Bare en administrator kan bruke den.',
    LATER_CYCLE_EXISTS: () => 'Noen andre publiserte nettopp en syklus. Se på datoen igjen.',
    NOT_THE_LATEST_CYCLE: () => 'Noen andre publiserte nettopp en syklus. Se på datoen igjen.',
    CYCLE_NOT_IN_FORCE: () => 'En annen syklus ble nettopp publisert for denne datoen.',
    ALREADY_WITHDRAWN: () => 'Syklusen er allerede trukket tilbake.',
    CYCLE_HAS_BEGUN: (cycle, { date }) =>
      `Syklusen startet ${date(cycle.date)}. Endre den, eller publiser en ny.`,
    VEHICLE_CLASH: (clash, { date }) =>
      `${clash.vehicle} kjører ${clash.otherRun} ${date(clash.date)} fra ${clash.start} til ${clash.end}, og kan ikke samtidig kjøre ${clash.run}. Innstill eller flytt en av turene først.`,

    NOT_A_RUN_OF_DATE: () => 'Turen er ikke lenger planlagt på denne datoen.',
    NOT_VISITED_BY_RUN: () => 'Turen besøker ikke lenger denne låneren på denne datoen.',
    NEEDS_DATE_OR_START: () => 'Oppgi en ny dato, et nytt klokkeslett eller begge deler.',
    MOVED_TOO_FAR: (plan, { date }) => `må være høyst ${plan.days} dager fra ${date(plan.date)}`,
    MOVED_INTO_PAST: () => 'kan ikke være passert når turen ennå ikke er kjørt',
    ENDS_AFTER_MIDNIGHT: () => 'Alt må være ferdig innen midnatt.',
    BEFORE_EARLIER_DAY: (day, { date }) =>
      `Turens forrige dag er ${date(day.date)}. Endre den dagen i stedet.`,
    EARLIER_DAY_CANCELLED: (day, { date }) =>
      `Turens forrige dag, ${date(day.date)}, er innstilt. Gjenopprett den først.`,
    CLOSED_ON_DATE: (day, { date }) =>
      `Det er stengt ${date(day.date)} (${day.cause}). Velg en annen dato, eller opphev stengingen først.`,
    CHANGES_NOTHING: () => 'Det ville ikke endret noe: Ruteplanen sier det allerede.',
    FOLLOWS_ITS_RUN: () => 'Det ville ikke endret noe: Besøket følger turen. Endre turen.',
    NOTHING_LEFT_TO_CANCEL: ({ from }) => `Ingen besøk gjenstår fra klokka ${from}.`,
    NOT_A_VEHICLE_OF_SERVICE: () => 'Denne bussen finnes ikke lenger.',

    MORE_THAN_ONE_SCOPE: () => 'Velg enten en base, en buss eller noen lånere.',
    UNKNOWN_TO_SERVICE: () => 'må være med i en av tjenestens sykluser eller scenarioer',
    EMPTY_LIST: () => 'kan ikke være tom',
    LIST_TOO_LONG: ({ most }) => `kan ha høyst ${most} oppføringer`,
    ALREADY_ENDED: (end, { date }) => `Dette gjelder allerede ikke fra ${date(end.date)}.`,
    NEEDS_PERIODS_OR_FILE: () => 'Oppgi enten datoer eller en fil.',
    HAS_OTHER_TERMS: ({ lender, name }) =>
      `${quoted(lender)} følger allerede skoleruta ${quoted(name)}. Legg datoene til der, eller ta låneren ut av den.`,
    NOT_A_HOLIDAY: () => 'må være helligdager mellom disse datoene',
  },
  en: {
    NOT_A_MONDAY: ({ before, after }, { date }) =>
      `Choose a Monday, such as ${date(before)} or ${date(after)}.`,
    START_IS_PAST: () => 'This date is past. Only an administrator may use it.',
    LATER_CYCLE_EXISTS: () => 'Someone else has just published a cycle. Look at the date again.',
    NOT_THE_LATEST_CYCLE: () => 'Someone else has just published a cycle. Look at the date again.',
    CYCLE_NOT_IN_FORCE: () => 'Another cycle has just been published for this date.',
    VEHICLE_CLASH: (clash, { date }) =>
      publishingReasons.VEHICLE_CLASH({ ...clash, date: date(clash.date) }).message,
    ENDS_AFTER_MIDNIGHT: () => 'It must be over by midnight.',
    BEFORE_EARLIER_DAY: (day, { date }) =>
      publishingReasons.BEFORE_EARLIER_DAY({ date: date(day.date) }).message,
    EARLIER_DAY_CANCELLED: (day, { date }) =>
      publishingReasons.EARLIER_DAY_CANCELLED({ date: date(day.date) }).message,
    CLOSED_ON_DATE: (day, { date }) =>
      publishingReasons.CLOSED_ON_DATE({ ...day, date: date(day.date) }).message,
    CHANGES_NOTHING: () => 'That would change nothing: the timetable says so already.',
  },
});
