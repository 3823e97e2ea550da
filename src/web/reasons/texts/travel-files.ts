import { travelFileReasons } from '../../../files/travel/reasons';
import { translate } from '../translate';

export default translate(travelFileReasons, {
  nb: {
    UNKNOWN_PLACES: 'Scenarioet har ingen steder som heter {names:q:list}. Sjekk stavemåten.',
    WHAT_OF_HOLES:
      'Fyll ut tidene, eller skriv «stengt» der det ikke går noen vei. Eller velg hva en manglende tid betyr: som motsatt vei, som nå, eller ingen vei. Hvis radene er veistrekninger, importer dem som veier.',
    NO_TIMES_FOR: 'Det mangler tider {direction} {places}.',
    NO_TIMES_BETWEEN: 'Det mangler tider fra {from} til {places}.',
    MORE_TIMES_MISSING: 'Tider fra {places} mangler også.',
    NO_SUCH_SEASON: '{text:q} er ingen sesong. Rett det, eller legg til sesongen først.',
    NO_LEGS: 'Ingen rad gir en tid mellom to steder i sesongen {season:q}.',
    COLUMNS_NOT_READ: 'Disse kolonnene ble ikke lest: {names:q:list}.',
    NO_SHEET_FOR_SEASON:
      'Ingen ark gjelder sesongen {season:q}. Velg ett av disse: {seasonal:q:commas}.',
    WHICH_TIME_COLUMN:
      'Det er uklart hvilken kolonne som har tidene for sesongen {season:q}. Velg en av disse: {headers:q:commas}.',
    NO_TIME_COLUMN:
      'Ingen kolonne har tidene. Gi en kolonne overskriften «Minutter», eller velg hvilken kolonne det er.',
    LEG_TO_ITSELF:
      'Tiden fra {place} til seg selv er ikke 0. Sjekk at tidene står under riktige steder.',
    LEG_TWICE: 'Filen har allerede gitt en annen tid fra {origin} til {destination}. Behold én.',
    FILE_TIMES_ALL_ZERO:
      'Alle kjøretider er 0, så planene får ingen tid til kjøring. Fyll ut tidene, og sjekk at de ikke er rundet ned fra en større enhet.',
    PLACES_LEFT_OUT: 'Disse er ikke steder i scenarioet, og er utelatt: {names:q:list}.',
    NO_TRAVEL_HEADER:
      'Filen har ingen overskrifter som kan leses. Kall kolonnene «Fra», «Til» og «Minutter», eller velg hvilke de er. I en kvadratisk matrise står stedenes nøkler eller navn øverst og langs siden: {keys:q:list}.',
    FITS_SEVERAL_PLACES:
      '{text:q} passer til {count} steder. Skriv nøkkelen til ett av dem: {keys:commas}.',
    TOO_MANY_ROADS_IN_FILE: 'Filen har {count} veier, og grensen er {most}.',
    ROAD_LACKS_TIME: 'Cellen er tom. Oppgi tiden, eller skriv «stengt».',
    ROADS_ALL_ZERO:
      'Ingen vei har en tid over 0. Fyll ut tidene, og sjekk at de ikke er rundet ned.',
    DEAD_ENDS:
      'Disse kryssene er blindveier, som er ufarlig hvis ingen er feilstavet: {names:q:list}.',
    NOT_A_CLOSURE:
      '{text:q} sier ikke når veien er stengt. Skriv ja, nei eller en sesong, som vinter.',
    ROWS_ARE_DESTINATIONS:
      '{corner:q} tyder på at hver rad er et mål. Bruk én rad for hvert startsted, og skriv «fra/til».',
    COLUMN_WITHOUT_PLACE:
      'Denne kolonnen har ikke noe sted som overskrift. Sjekk at tidene står under riktige steder.',
    UNITS_DISAGREE: '{header:q} nevner en annen enhet enn den som er valgt. Rett en av dem.',
    DISTANCES_NOT_TIMES:
      '{distance:q} gjelder avstander. Oppgi kjøretider, med enheten i overskriften.',
    WHICH_LENGTH_UNIT:
      'Ingenting sier hvilken enhet avstandene har. Skriv km, meter eller miles i overskriften.',
    WHICH_UNIT:
      'Ingenting sier hvilken enhet tidene har. Skriv den i overskriften, eller velg sekunder, minutter eller timer.',
    TIME_BELOW_ZERO: '{text:q} er under 0. Skriv «stengt» der det ikke går noen vei.',
    TIME_OVER_A_WEEK:
      '{text:q} er mer enn en uke. Sjekk enheten, eller skriv «stengt» der det ikke går noen vei.',
    HOURS_OR_MINUTES:
      '{text:q} kan være timer og minutter, eller minutter og sekunder. Skriv t:mm:ss, eller velg timer som enhet.',
    NOT_A_DRIVE:
      '{text:q} er ikke en kjøretid. Skriv et tall, eller «stengt» der det ikke går noen vei.',
  },
});
