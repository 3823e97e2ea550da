import { travelReasons } from '../../../travel/reasons';
import { translate } from '../translate';

export default translate(travelReasons, {
  nb: {
    CORRECTED_LEG: '{from} til {to} er rettet til {time}, og ville ellers vært {source}',
    CORRECTIONS_STAND:
      'En rettelse gjelder fortsatt, selv om tiden under den er endret: {legs:list}.',
    CORRECTIONS_REMOVED:
      'En vei er stengt, så {count?denne rettelsen|disse rettelsene} er fjernet: {legs:list}.',
    ALL_ESTIMATED: 'anslått fra koordinater',
    SOME_ESTIMATED: 'anslått fra koordinater, til og fra {places}',
    NOR_ON_MORE: ', og heller ikke på {more?# strekning|# strekninger} til',
    LEGS_WITH_NO_WAY: 'Det går ingen direkte vei fra {from} til {to}{others}.',
    IN_TRIES: '{what}, på {tries} forsøk',
    TRY_ROUTER_LATER: 'Prøv igjen senere, eller si fra til den som drifter serveren.',
    ROUTER_TOO_SLOW: 'svarte ikke innen {seconds} s',
    ROUTER_UNREACHED: 'kunne ikke nås{code}',
    ROUTER_BUSY: 'svarte HTTP {status}',
    ROUTER_REDIRECTED: 'sendte en omdirigering, som ikke følges',
    ROAD_FAR_AWAY:
      '{name} fant nærmeste vei langt fra {places}. Sjekk koordinatene, og at kartet dekker dem.',
    ALL_OFF_THE_MAP: 'Ingen kjøretid er over 0. {far}',
    LEGS_OUT_OF_REACH:
      '{name} tar ingen strekning over {km} km i luftlinje, så de fra {places} har ingen direkte vei.',
    ROUTER_TABLE_UNFIT: 'sendte en tabell som ikke passer til forespørselen',
    TELL_OPERATOR: 'Si fra til den som drifter serveren.',
    ROUTER_TAKES_NO_LEG: 'avviser selv én enkelt strekning',
    CHECK_ROUTER_LIMITS: 'Be den som drifter serveren, sjekke grensene.',
    LEG_TOO_FAR:
      '{name} avviser de {km} km fra {from} til {to} som for langt. Sjekk koordinatene, eller be den som drifter serveren, justere grensen.',
    ROADS_NOT_JOINED:
      '{name} har ingen vei fra {from} til {to}. Flytt dem til veier som henger sammen.',
    NO_ROAD_NEAR: '{name} finner ingen vei nær {place}. Sjekk koordinatene.',
    ROUTER_FAILED: '{name} {what}. {advice}',
    CHECK_SETTING: 'Be den som drifter serveren, sjekke oppsettet.',
    ROUTER_REFUSED: 'avviste forespørselen ({code})',
    ROUTER_SENT_NO_TABLE: 'svarte HTTP {status} uten noen tabell',
    SWAPPED_BY_PLACES:
      'Slik det står, er det langt fra de andre stedene. Byttet om ligger det blant dem. Bytt dem om.',
    SWAPPED_BY_TIME_ZONE:
      'Lengdegradene er langt fra tidssonen {timeZone}, som breddegradene ville passe til. Bytt dem om, eller rett tidssonen.',
    SWAPPED_BY_TIMES:
      'Kjøretidene passer klart bedre til avstandene når de to byttes om. Bytt dem om.',
    PLACES_SWAPPED: 'Breddegrad og lengdegrad ser ut til å være byttet om for {where}. {why}',
    TIMES_ALL_ZERO:
      'Alle kjøretider mellom {places} er 0, så planene får ingen tid til kjøring. Fyll ut tidene, og sjekk at de ikke er rundet ned fra en større enhet.',
    PLACES_WITH_NO_WAY_IN:
      'Det går ingen vei til {places}: det finnes ingen tid fra noe annet sted. Oppgi en tid fra minst ett.',
    PLACES_WITH_NO_WAY_OUT:
      'Det går ingen vei fra {places}: det finnes ingen tid til noe annet sted. Oppgi en tid til minst ett.',
    PLACES_LISTED: '{places:list}',
    NOT_AN_EXTRACT: 'Filen er ikke et utsnitt fra OpenStreetMap. Bruk en som slutter på .osm.pbf.',
    EXTRACT_CUT_SHORT: 'Kartutsnittet er skadet eller kuttet. Last det ned på nytt.',
    MAP_NEEDS_POSITIONS: 'Ruting på kart krever breddegrad og lengdegrad for {places}.',
    OUTSIDE_THE_EXTRACT:
      'Kartutsnittet dekker ikke {places}. Sjekk posisjonen, eller bruk et større utsnitt.',
    FAR_FROM_ANY_ROAD:
      'Nærmeste vei som bussen kan kjøre på, er langt fra {places:list}. Flytt stoppestedet til høyst {most} m fra en vei.',
    BUS_CANNOT_REACH:
      'Bussen kommer ikke fram til {places}. Det går ingen åpen vei eller ferje dit, eller bussen er for høy, bred, lang eller tung.',
    BUS_CANNOT_LEAVE:
      'Bussen kommer seg ikke bort fra {places}. Se etter en enveiskjørt gate som ikke fører noe sted, og flytt stoppestedet.',
    MAP_ROUTER_CRASHED:
      'Arbeidet med kartet feilet ({detail}). Hvis maskinen gikk tom for minne, bruk et mindre utsnitt.',
    NO_VALHALLA:
      'Å lese et kart krever den valgfrie pakken {name}, som virker på Linux og på macOS med Arm-prosessor. Installer den der, eller hent kjøretider fra en rutetjeneste eller en fil.',
    TILES_NOT_BUILT:
      'Veiene i kartutsnittet kunne ikke leses ({detail}). Det kan være skadet, mangle veier eller være for stort for maskinens minne eller disk.',
    EXTRACT_HAS_NO_ROADS: 'Kartutsnittet har ingen veier.',
  },
  en: {
    CHECK_SETTING: 'Ask the operator to check its settings.',
    LEG_TOO_FAR:
      '{name} finds the {km} km from {from} to {to} too far. Check the coordinates, or ask the operator to set its limit.',
  },
});
