import { planReasons } from '../../../planning/plans/reasons';
import { quoted, translate } from '../translate';

export default translate(planReasons, {
  nb: {
    PLAN_STILL_SOLVING: () =>
      'En beregning forbedrer fortsatt denne planen. Vent til den er ferdig, eller stopp den.',
    TOO_MANY_EDITS: ({ most, count }) =>
      `Høyst ${most} endringer kan gjøres samtidig, og dette er ${count}.`,
    NEEDED_FOR_KIND: () => 'må fylles ut for denne typen',
    NOT_FOR_KIND: () => 'skal ikke fylles ut for denne typen',
    CLASH_SECONDS: ({ most }) => `må være over 0 og høyst ${most}`,
    LENDER_OR_PROSPECT: () => 'Velg en låner, eller beskriv en ny.',
    PROSPECT_FREQUENCY: ({ weeks }) => `må gå opp i syklusens ${weeks} uker`,
    PROSPECT_WINDOW_ORDER: () => 'Seneste start kan ikke være før tidligste start.',
    PROSPECT_WHEREABOUTS: () => 'Oppgi enten et sted, kjøretider eller en posisjon.',
    PROSPECT_UNKNOWN_PLACE: () => 'må være et sted i scenarioet',
    PROSPECT_PLACE_TWICE: () => 'kan ikke oppgis to ganger',
    PROSPECT_TOO_MANY_LINKS: ({ most }) => `kan gjelde høyst ${most} steder`,
    PROSPECT_NO_WAY_IN: () => 'Oppgi kjøretiden fra minst ett sted.',
    PROSPECT_NO_WAY_OUT: () => 'Oppgi kjøretiden til minst ett sted.',
    PROSPECT_NO_NEIGHBOURS: () =>
      'Ingen steder i scenarioet har koordinater. Velg et sted i nærheten.',
    PROSPECT_TOO_FAR: ({ placeName, km, mostKm, seemsSwapped }) =>
      `Nærmeste sted, ${quoted(placeName)}, ligger ${km} km unna, og et anslag rekker ${mostKm} km.` +
      (seemsSwapped ? ' Breddegrad og lengdegrad ser ut til å være byttet om.' : ''),
    SCENARIO_DELETED: 'Scenarioet er slettet.',
    RULES_CHANGED: 'Scenarioets regler er endret: {labels:commas}.',
    THE_ALTERNATION: 'Vekslingen mellom {pair:q:list}',
    THE_SEPARATION: 'Kravet om {days?én dag|# dager} mellom {pair:q:list}',
    DISTANCE_CHANGED: 'Avstanden fra {from:q} til {to:q}{more} er endret.',
    A_PIN_ON: 'En lås på {key:q}',
    THE_ENTRY: '{kind:cap} {name:q}',
    ENTRY_CHANGED: '{about} er endret: {labels:commas:lower}.',
    AND_MORE_LEGS: ' og {count} andre',
    TRAVEL_CHANGED: 'Kjøretiden fra {from:q} til {to:q}{more} er endret.',
    ADDED_OR_REMOVED: '{about} er {isAdded?lagt til|fjernet}.',
  },
  en: {
    ENTRY_CHANGED: '{about} changed: {labels:commas:lower}.',
    A_PIN_ON: 'A pin on {key:q}',
    RULES_CHANGED: "The scenario's rules changed: {labels:commas}.",
    NEEDED_FOR_KIND: () => 'must be given for this kind',
    NOT_FOR_KIND: () => 'must be left out for this kind',
    LENDER_OR_PROSPECT: () => 'Choose a lender, or describe a new one.',
    PROSPECT_WINDOW_ORDER: () => 'The latest start must not be before the earliest.',
    PROSPECT_WHEREABOUTS: () => 'Give either a place, travel times or a position.',
    PROSPECT_NO_WAY_IN: () => 'Give the travel time from at least one place.',
    PROSPECT_NO_WAY_OUT: () => 'Give the travel time to at least one place.',
    PROSPECT_NO_NEIGHBOURS: () =>
      'No place of the scenario has coordinates. Choose a place nearby.',
    PROSPECT_TOO_FAR: ({ placeName, km, mostKm, seemsSwapped }) =>
      `The nearest place, "${placeName}", is ${km} km away, and an estimate reaches ${mostKm} km.` +
      (seemsSwapped ? ' Latitude and longitude seem swapped.' : ''),
  },
});
