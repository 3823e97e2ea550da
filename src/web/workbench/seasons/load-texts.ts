import { translated } from '../../language/language';

export const useTexts = translated({
  en: {
    title: (season: string) => `Load travel times for ${season}`,
    about: "They replace all of this season's times. Your corrections stay.",
    from: 'Take them from',
    ways: {
      OSM: 'The roads of the map',
      MATRIX_FILE: 'A file with the time from each place to each other',
      ROADS_FILE: 'A file of roads',
      ROADS: 'The roads that this season has',
      OSRM: 'The routing service (OSRM)',
      VALHALLA: 'The routing service (Valhalla)',
      ESTIMATE: 'Coordinates alone: only an estimate',
    },
    files: {
      MATRIX:
        'Excel or CSV: a square table with the places along the top and down the side, or the columns From, To and Minutes, and if you have them Kilometres.',
      ROADS:
        'Excel or CSV, with the columns From, To and Minutes, and if need be Kilometres, One way and Closed.',
    },
    routing: "The coordinates of every place are sent to it, private lenders' too.",
    noFile: 'Choose a file first.',
    load: 'Load',
    unit: 'The times are in',
    asHeader: 'What the header says',
    units: { MINUTES: 'Minutes', SECONDS: 'Seconds', HOURS: 'Hours' },
    holes: 'If a time is missing',
    holeRules: {
      REFUSE: 'Stop, and say which',
      MIRROR: 'Use that of the way back',
      KEEP: 'Keep the present one',
      NO_WAY: 'There is no direct way',
    },
    more: 'Sheet and columns',
    columns: {
      from: 'Column for from',
      to: 'Column for to',
      time: 'Column for the time',
      distance: 'Column for the distance',
    },
    byHeader: 'Header or letter',
  },
  nb: {
    title: (season) => `Hent kjøretider for ${season}`,
    about: 'De erstatter alle kjøretidene i sesongen. Rettelsene dine blir stående.',
    from: 'Hent dem fra',
    ways: {
      OSM: 'Veiene i kartet',
      MATRIX_FILE: 'En fil med kjøretiden mellom alle stedene',
      ROADS_FILE: 'En fil med veier',
      ROADS: 'Veiene som sesongen har',
      OSRM: 'Rutetjenesten (OSRM)',
      VALHALLA: 'Rutetjenesten (Valhalla)',
      ESTIMATE: 'Koordinatene alene: bare et anslag',
    },
    files: {
      MATRIX:
        'Excel eller CSV: en tabell med stedene både bortover og nedover, eller kolonnene Fra, Til og Minutter, og gjerne Kilometer.',
      ROADS:
        'Excel eller CSV, med kolonnene Fra, Til og Minutter, og om nødvendig Kilometer, Enveis og Stengt.',
    },
    routing: 'Koordinatene til alle stedene sendes dit, også for private lånere.',
    noFile: 'Velg en fil først.',
    load: 'Hent',
    unit: 'Tidene er i',
    asHeader: 'Det overskriften sier',
    units: { MINUTES: 'Minutter', SECONDS: 'Sekunder', HOURS: 'Timer' },
    holes: 'Hvis en tid mangler',
    holeRules: {
      REFUSE: 'Stopp, og si hvilken',
      MIRROR: 'Bruk tiden motsatt vei',
      KEEP: 'Behold den som gjelder',
      NO_WAY: 'Det går ingen direkte vei',
    },
    more: 'Ark og kolonner',
    columns: {
      from: 'Kolonne for fra',
      to: 'Kolonne for til',
      time: 'Kolonne for tiden',
      distance: 'Kolonne for avstanden',
    },
    byHeader: 'Overskrift eller bokstav',
  },
});
