import { mapReasons } from '../../../planning/maps/reasons';
import { translate } from '../translate';

export default translate(mapReasons, {
  nb: {
    NO_MAP:
      'Tjenesten har ikke noe kart. Last opp et utsnitt av OpenStreetMap, og vent til det er klart.',
    MAP_TOO_LARGE: 'Et kart kan være høyst {megabytes} MB. Bruk utsnittet for et mindre område.',
    MAP_UNDER_WAY: 'Et annet kart er underveis. Vent til det er klart, eller avbryt det.',
    NO_MAP_UNDER_WAY: 'Ingen kart blir bygd nå.',
    MAP_WORKER_LOST:
      'Arbeidsprosessen som bygde kartet, har stoppet, kanskje av mangel på minne. Last opp kartet på nytt, eller et mindre.',
    MAP_BUILD_FAILED: 'Kartet kunne ikke bygges. Årsaken står i loggen til arbeidsprosessen.',
    MAP_FILES_GONE:
      'Kartet ble bygd av en annen versjon, eller er nettopp fjernet. Last det opp på nytt.',
    MAP_CACHE_UNUSABLE:
      'Serveren får ikke skrevet til mappen med kart ({code}). Den som drifter den, kan frigjøre plass eller velge en annen mappe.',
  },
});
