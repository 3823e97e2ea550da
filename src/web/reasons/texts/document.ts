import { documentReasons } from '../../../files/document/reasons';
import { quoted, translate } from '../translate';

export default translate(documentReasons, {
  nb: {
    NOT_A_CLOSED_ROAD:
      'må gi hver stenging ett punkt på en vei, eller 3 til {most} hjørner av et område, i grader',
    TOO_MANY_CLOSED_ROADS: 'kan stenge høyst {most} veier eller områder',
    CLOSED_ROAD_UNREAD:
      '{text:q} er ikke et navn og en posisjon, slik som «Fjordvegen: 60.5 7.03».',
    OUT_OF_RANGE: ({ least, most }) => `må være fra ${least} til ${most}`,
    LATITUDE_MAY_BE_LONGITUDE: () => 'må være fra -90 til 90, og kan være byttet med lengdegraden',
    NOT_A_FLAG: () => 'må være ja eller nei',
    NOT_A_TIME: () => 'må være et klokkeslett',
    NOT_IN_SCENARIO: () => 'finnes ikke i dette scenarioet',
    LISTED_TWICE: () => 'har det samme to ganger',
    KEY_TAKEN: () => 'er allerede i bruk',
    DAY_TOO_SHORT: ({ dayStart }) => `må være minst ett tidssteg etter ${dayStart}`,
    DAY_PAST_MIDNIGHT: () => 'kan ikke være etter midnatt',
    MONTHLY_NEEDS_FOUR_WEEKS: () => 'må være 4 i en månedlig syklus',
    NOT_A_SEASON: ({ seasons }) => `må være en av sesongene: ${seasons.join(', ')}`,
    TOO_MANY_PLACES: ({ most, count }) =>
      `Et scenario kan ha ${most} steder, og dette ville fått ${count}. Del det opp etter base.`,
    PRIZES_TOO_LARGE: ({ most }) => `kan ikke gi en samlet verdi over ${most}`,
    HALF_A_POSITION: () => 'må oppgis når breddegraden er oppgitt, og bare da',
    MONTHLY_NEEDS_ONE_DAY: () => 'må være 1 i en månedlig syklus',
    RUN_PAST_SUNDAY: () => 'kan ikke ta turen forbi søndag',
    SECOND_RUN_OF_DAY: ({ run }) => `gir bussen to turer på samme dag som turen ${quoted(run)}`,
    NOT_A_DIVISOR: ({ weeks }) => `må gå opp i syklusens ${weeks} uker`,
    WINDOW_BACKWARDS: () => 'kan ikke slutte før de begynner',
    WINDOW_TOO_LATE: ({ most }) => `må slutte høyst ${most} minutter etter midnatt`,
    NOT_TWO_LENDERS: () => 'må være to',
    ALTERNATE_ALREADY: () => 'veksler allerede',
    NOT_FOR_PIN: () => 'passer ikke til denne typen lås',
    OPEN_ROAD_NEEDS_TIME: () => 'må oppgis for en vei som er åpen',
    LEG_CORRECTED_TWICE: () => 'gir en strekning som er rettet to ganger',
    LEG_NEEDS_TWO_PLACES: () => 'må være et annet sted enn der strekningen begynner',
    SEVERAL_DAYS: '{text:q} nevner flere dager. Gi hver av dem sin egen rad.',
    FREQUENCY_ENDS: '{text:q} tar slutt, og det gjør ikke en syklus. Ta bort COUNT og UNTIL.',
    NOT_WHOLE_MINUTES:
      '{text:q} er ikke et helt antall minutter. Skriv 90 eller 1:30 for halvannen time.',
    DRIVE_CELL_TOO_LONG:
      '{text:q} er for lenge for en kjøretur. La cellen stå tom hvis det ikke går noen vei.',
    WEEKDAYS_UNCLEAR: '{text:q} er uklart. Skill ukedagene med komma.',
    NOT_A_WINDOW: '{text:q} er ikke et tidsvindu. Skriv tidligste og seneste start: 09:00–14:00.',
    NOT_WEEKDAY_WINDOWS:
      '{text:q} er uklart. Skriv hver ukedag med sine tider: mandag 09:00–11:00, fredag 13:00–14:00.',
    NOT_A_SPAN: '{text:q} er mer enn ett tidsrom. Skriv ett, som 08:00–16:00.',
    NOT_AN_AMOUNT: 'må være et beløp fra 0 til {most}, med høyst to desimaler',
    NOT_A_DISTANCE: 'må være fra 0 til {most} km',
    NOT_A_CURRENCY: 'må være tre store bokstaver, som NOK eller GBP',
    NEEDS_A_BREAK: 'krever en pause: oppgi lengden også, eller la dette stå tomt',
    BREAK_HAS_WINDOW: 'må stå tom, siden pausen starter etter klokken',
    SPAN_HOLDS_NO_STEP:
      'må romme et av dagens tidssteg, som kommer hvert {periodMinutes}. minutt innenfor {day}',
    WORTH_FROM_VISITORS: 'følger av de besøkende. Tøm det feltet for å sette verdien selv',
    TOO_MANY_VISITORS: 'kan bli høyst {most} i en syklus',
    APART_ALREADY: 'holdes fra hverandre allerede',
    GROUP_HAS_NO_LIMIT: 'må oppgis, eller ellers hvor mange som høyst får besøk',
    GROUP_TOO_SMALL:
      'kan være høyst {size}, siden gruppen har {size?én låner|# lånere}. Senk tallet, eller legg til lånere',
    GROUP_LIMITS_CROSS: 'kan ikke være over det høyeste antallet, {most}',
    NO_LENDER_THERE: 'må være en kommune der det finnes en låner',
    WINDOW_HOLDS_NO_START:
      'Ingen besøk hos {name} kan starte i tidsvinduet {window}: besøk starter i trinn på {periodMinutes} minutter innenfor {day}. Utvid tidsvinduet.',
  },
  en: {
    NOT_AN_AMOUNT: 'must be an amount from 0 to {most}, with two decimals at most',
    NOT_A_FLAG: () => 'must be yes or no',
    NOT_IN_SCENARIO: () => 'is not in this scenario',
  },
});
