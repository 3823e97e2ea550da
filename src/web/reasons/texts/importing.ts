import { importReasons } from '../../../planning/importing/reasons';
import { translate } from '../translate';

export default translate(importReasons, {
  nb: {
    NEEDS_SCENARIO: () => 'gjelder bare et scenario som finnes',
    CHANGED_SINCE_PREVIEW: () => 'Scenarioet er endret etter forhåndsvisningen. Se på filen igjen.',
    TIMES_FROM_ROADS:
      'I sesongen {season:q} er tidene for {count} av stedene regnet ut fra veiene.',
    SHEET_NOT_OF_ROADS:
      'Arket med reisetider for sesongen {season:q} blir ikke lest, siden tidene ikke er de som veiene gir.',
    TYPED_AS_CORRECTIONS:
      'I sesongen {season:q} lagres {count?én tid som avviker fra veiene, som en rettelse|# tider som avviker fra veiene, som rettelser}.',
    CORRECTION_HIDES_CLOSURE:
      'En vei er stengt, men en rettelse ville skjule det: {leg}. Endre rettelsen, eller fjern den.',
    MOVED_KEEPS_TIMES: 'Et sted som er flyttet, beholder tidene i arket med reisetider.',
    TIMES_ESTIMATED:
      'I sesongen {season:q} er tidene for {count} av stedene anslått fra koordinater.',
    NOT_THE_SERVICES: 'må utelates, eller være tjenestens {own:q}',
    TRAVEL_TIME_TOO_LONG:
      'kan være høyst {most} tidssteg, eller null der det ikke går noen direkte vei',
    ENTRY_NAMED: '{kind} {name:q}',
    FOUND: ' (fant {value})',
    RULE_AT_FAULT: '{heading:q} {rule}{found}.',
    ENTRY_AT_FAULT: '{heading:q} for {entry} {rule}{found}.',
    MISSING_BUT_USED:
      '{removed:cap} er ikke i filen, men kan ikke fjernes: {user} bruker den. Legg den inn igjen, eller endre det først.',
    SCENARIO_AT_FAULT: 'Scenarioet {rule}.',
    FILE_WOULD_CHANGE: 'Filen ville {isKept?endre|fjerne} {entry}. {cause}',
    ONLY_FOR_NEW: 'gjelder bare et nytt scenario',
    ONLY_INTO_SCENARIO: 'må velges, siden {kind} alene ikke er et scenario',
    NEEDS_A_DAY: 'må ha minst én dag',
    NO_ROW_BELOW_HEADER:
      'Det er ingen rader under overskriftene. Hvis denne raden er data, velg at filen ikke har overskrifter.',
    JUNCTIONS_LEFT_OUT: 'Kryss er utelatt: de nevnes bare av veier.',
    ONE_SHEET_READ: 'Bare arket {sheet:q} blir lest.',
    TRAVEL_ESTIMATED: 'Kjøretidene er anslått fra koordinater.',
    NEW_PLACES_TRAVEL:
      'Nye steder får kjøretider fra hver sesongs veier eller rutetjeneste, og ellers anslag.',
    PIN_ROW_AT_FAULT: 'Låsen {pin:q} {rule}.',
    NOT_JSON: 'er ikke gyldig JSON',
    REFRESH_FOR_NEW_BUS:
      'Bussen eller de stengte veiene i sesongen {season:q} er endret. Kjøretidene følger etter når den oppdateres fra kartet.',
  },
  en: {
    NOT_JSON: 'is not valid JSON',
    SCENARIO_AT_FAULT: 'The scenario {rule}.',
  },
});
