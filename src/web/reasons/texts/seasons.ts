import { seasonReasons } from '../../../planning/travel/reasons';
import { translate } from '../translate';

export default translate(seasonReasons, {
  nb: {
    ALL_OR_LEGS: 'må være valgt når ingen strekninger er oppgitt, og bare da',
    NO_CORRECTION: 'Den strekningen har ingen rettelse.',
    ONLY_FOR_MATRIX: 'gjelder en matrise, og ikke veier',
    OFF_THE_ROADS:
      'Ingen vei går til {places}. Et slikt sted får anslåtte tider hvis det har koordinater. Legg til en vei som ender der.',
    SOME_DISTANCES_MISSING:
      'Bare noen strekninger har avstand, så sesongen får ikke kilometer. Oppgi en for hver strekning.',
    SOME_LENGTHS_MISSING:
      'Bare noen veier har lengde, så sesongen får ikke kilometer. Oppgi en for hver åpen vei.',
    ONLY_FOR_MAP: 'gjelder en sesong som får kjøretidene fra kartet',
    SEASON_TAKEN: 'finnes allerede',
    FILE_NOT_REFRESHED:
      'Tider fra en fil kan ikke oppdateres. Importer en ny fil, eller velg en annen kilde.',
    NO_ROADS: 'Denne sesongen har ingen veier. Importer eller legg til noen først.',
    PLACES_CHANGED_MEANWHILE:
      'Et sted ble lagt til eller flyttet mens rutene ble regnet ut. Oppdater på nytt.',
    ROUTER_NOT_OFFERED: 'Denne serveren har ikke {name}. Den som drifter den, kan sette det opp.',
    PLACES_LACK_POSITIONS:
      'Dette krever at alle steder har breddegrad og lengdegrad. Oppgi dem for {places}.',
    TOO_MANY_ROADS: 'kan være høyst {most} til sammen',
    UNKNOWN_ROAD: 'må være en vei i denne sesongen',
    ROADS_NOT_IN_USE:
      'Tidene i denne sesongen kommer ikke fra veiene. Oppdater den fra veiene for å bruke dem.',
    ROADS_REACH_NO_PLACE:
      'Ingen vei ender ved et sted i scenarioet. Bruk stedenes nøkler eller navn som endepunkter: {keys:q:list}.',
    NEW_PLACES_NOT_ROUTED:
      'I sesongen {season:q} er tidene for {places} anslag til den oppdateres. {cause}',
    ZERO_TO_ITSELF: 'må være 0 fra {key:q} til seg selv',
  },
  en: {
    ROUTER_NOT_OFFERED: 'This server has no {name}. Its operator can set one up.',
    FILE_NOT_REFRESHED:
      'Times from a file cannot be refreshed. Import a new file, or choose another source.',
  },
});
