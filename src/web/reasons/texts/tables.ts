import { tableReasons } from '../../../files/table/reasons';
import { translate } from '../translate';

export default translate(tableReasons, {
  nb: {
    DISTANCE_OUT_OF_RANGE: '{text:q} er ikke en avstand fra 0 til 100 000 km. Sjekk enheten.',
    MAP_HAS_NO_POINTS: 'Kartfilen har ingen punkter. Merk hvert stoppested som et punkt.',
    MAP_LINES_LEFT_OUT:
      '{count?En linje på kartet er|# linjer på kartet er} utelatt, siden et stoppested er et punkt.',
    JSON_DAMAGED: 'Filen er JSON, men er skadet eller kuttet. Lagre den på nytt.',
    FILE_IS_OTHER_JSON:
      'Filen er JSON, men verken GeoJSON eller Esri JSON. Bruk selve tabellen, som .xlsx eller CSV.',
    MAP_IS_PARTIAL: 'Kartserveren sendte bare de første {count:number} punktene sine.',
    KML_DAMAGED: 'Filen er KML, men er skadet eller kuttet. Lagre den på nytt.',
    UNKNOWN_COORDINATE_SYSTEM:
      'Filens koordinatsystem, {system:q}, er ukjent. Lagre den på nytt i WGS 84 (EPSG:4326).',
    NOT_A_DECIMAL: '{text:q} er ikke et tall. Skriv for eksempel 20 eller 7,5.',
    THOUSANDS_OR_DECIMAL: '{text:q} kan bety {thousands} eller {decimal}. Skriv det du mener.',
    NOT_WHOLE_IN_RANGE: '{text:q} er ikke et helt tall fra {least} til {most}.',
    NOT_A_CHOICE: '{text:q} er ikke {what}. Skriv en av disse: {suggested:commas}.',
    CELL_HOLDS_ROWS:
      'En celle i rad {row} har {count?# linje som ser ut som en rad|# linjer som ser ut som rader} i tabellen. Fjern anførselstegnene rundt den.',
    TOO_MANY_ROWS: 'Filen har over {most:number} rader, som er grensen.',
    TOO_MANY_CELLS: 'Filen har over {most:number} celler, som er grensen.',
    QUOTE_NOT_CLOSED:
      'Et anførselstegn åpner en celle, og ingen lukker den. Lukk den, eller skriv tegnet to ganger ("").',
    NOT_A_DATE_CELL: '{text:q} er ikke en dato. Skriv for eksempel 2026-12-21 eller 21.12.2026.',
    DAY_OR_MONTH_FIRST:
      '{text:q} kan ha dagen eller måneden først. Skriv datoer som 2026-12-21, eller velg rekkefølgen.',
    NOT_A_TABLE: 'Filen er ikke en tabell. Lagre den som .xlsx eller CSV.',
    MIXED_ENCODINGS:
      'Filen er UTF-8, men denne raden har et annet tegnsett. Skriv bokstaver som æ, ø og å på nytt, og lagre som «CSV UTF-8».',
    MORE_FILE_FAULTS: 'Det er {more} feil til.',
    LOOKS_LIKE_UTM:
      '{pair:list} er ikke grader. De ser ut som UTM-koordinater i meter. Oppgi sonen, eller bruk breddegrad og lengdegrad.',
    LOOKS_LIKE_BRITISH_GRID:
      '{pair:list} er ikke grader. De ser ut som koordinater i British National Grid. Bekreft det, eller bruk breddegrad og lengdegrad.',
    NOT_DEGREES:
      '{pair:list} er ikke grader. De kan være koordinater i et rutenett, eller ha mistet desimaltegnet. Oppgi grader, som 59,7439.',
    EMPTY_HEADER: 'Raden med overskrifter er tom.',
    HEADER_OR_DATA:
      'Denne raden kan være overskrifter eller data. Velg hvilken rad overskriftene står i, eller at filen ikke har noen.',
    HEADER_TWICE:
      'Kolonne {column} har samme overskrift. Gi en av dem nytt navn, eller velg hvilken som skal leses.',
    UNKNOWN_COLUMN_FIELD: '{field:q} er ikke et felt. Velg blant: {fields:commas}.',
    UNKNOWN_HEADER: 'Ingen kolonne har overskriften {column:q}.',
    ANGLE_TOO_LONG: '{text:q} er for langt til å være en breddegrad eller lengdegrad.',
    GRID_REFERENCE: '{text:q} er en rutereferanse. Oppgi grader, som 51,3817 og -2,7963.',
    WRONG_AXIS:
      '{text:q} hører til i den andre kolonnen: breddegrad er N eller S, lengdegrad Ø eller V.',
    OFF_THE_GRID: '{pair:list} er ikke nord og øst i det valgte rutenettet. Er de byttet om?',
    NOT_A_LONGITUDE: 'En lengdegrad er fra -180 til 180, ikke {lon}.',
    NOT_A_LATITUDE:
      'En breddegrad er fra -90 til 90, ikke {lat}.{maySwap? Breddegrad og lengdegrad kan være byttet om.|}',
    POSITION_AT_SEA: 'Breddegrad 0 og lengdegrad 0 er ute på havet. Oppgi den riktige posisjonen.',
    NO_POSITIONS:
      'Ingen kolonne har posisjonene. Legg til kolonnene «Breddegrad» og «Lengdegrad», eller plasser stoppestedene selv: {few:q:list}.',
    THE_TIME_ZONE: 'tidssonen {zone}',
    THE_OTHER_PLACES: 'de andre stedene',
    ALL_SWAPPED:
      'Breddegrad {lat} og lengdegrad {lon} er langt fra {from}: de ser ut til å være byttet om i alle rader. Bytt om kolonnene, eller bekreft at de er riktige.',
    ROW_SWAPPED:
      'Breddegrad {lat} og lengdegrad {lon} er langt fra {from}: de ser ut til å være byttet om her. Bytt dem om, eller bekreft at de er riktige.',
    FILE_IS_XLS:
      'Filen er en gammel .xls-arbeidsbok, eller har passord. Åpne den i et regneark og lagre den som .xlsx eller CSV.',
    FILE_IS_PDF: 'Filen er en PDF. Bruk selve tabellen, som .xlsx eller CSV.',
    FILE_IS_PICTURE: 'Filen er et bilde. Bruk selve tabellen, som .xlsx eller CSV.',
    FILE_IS_ARCHIVE: 'Filen er et pakket arkiv. Pakk det ut først.',
    FILE_IS_DOCUMENT: 'Filen er et tekstdokument. Bruk selve tabellen, som .xlsx eller CSV.',
    EMPTY_FILE: 'Filen er tom.',
    FILE_IS_CALENDAR:
      'Filen er en kalender (.ics), som har datoer og ingen syklus. Bruk en tabell med én rad for hvert stoppested, som .xlsx eller CSV.',
    FILE_IS_MARKUP:
      'Filen er en nettside eller XML. Åpne den i et regneark og lagre den som .xlsx eller CSV.',
    FILE_TOO_LARGE: 'Filen er på {megabytes} MB, og grensen er {most} MB.',
    CELL_TOO_LONG: 'Cellen er for lang. Kort den ned.',
    FAILED_FORMULA: '{text:q} er en formel som feilet. Skriv inn verdien.',
    CELL_LOST_A_LETTER: '{text:q} mistet en bokstav da filen ble lagret. Skriv det på nytt.',
    EMPTY_CELL: 'Cellen er tom. Fyll ut {heading:q}.',
    NO_COLUMN:
      'Ingen kolonne heter {heading:q}. Gi en kolonne den overskriften, eller velg hvilken kolonne det er.',
    NO_HEADER:
      'Filen har ingen overskrifter: første rad er data. Legg til en rad med kolonnenavn, eller velg hva hver kolonne er.',
    ROW_TOO_WIDE:
      'Raden har {cells} celler, og overskriftene er {width}. Sett anførselstegn rundt en celle som har {delimiter:q}, eller gi kolonnen en overskrift.',
    UNKNOWN_SHEET: 'Ingen ark heter {sheet:q}. Filen har {names:q:commas}.',
    CLIPPED_TIME: '{text:q} kan bety {one} eller {other}. Skriv klokkeslettet med kolon.',
    NOT_A_TIME_OF_DAY: '{text:q} er ikke et klokkeslett. Skriv for eksempel 09:40.',
    TIME_HAS_SECONDS: '{text:q} har sekunder. Oppgi tiden i hele minutter.',
    NOT_A_DURATION: '{text:q} er ikke en varighet. Skriv minutter, som 20, eller 1:30 for 90.',
    WORKBOOK_DAMAGED:
      'Arbeidsboken er skadet eller kuttet. Åpne den og lagre den på nytt som .xlsx.',
    WORKBOOK_TOO_LARGE:
      'Arbeidsboken blir over {most} MB når den pakkes ut, og det er grensen for størrelsen. Kopier radene du trenger, til en ny arbeidsbok.',
    FILE_IS_OPEN_DOCUMENT: 'Filen er en OpenDocument-fil, som .ods. Lagre den som .xlsx eller CSV.',
    FILE_IS_OTHER_ZIP:
      'Filen er et zip-arkiv eller et dokument, men ingen .xlsx-arbeidsbok. Lagre tabellen som .xlsx eller CSV.',
    SHEET_TOO_LARGE:
      'Et ark går helt til celle {cell}, og en arbeidsbok kan spenne over {most:number} celler. Slett radene og kolonnene utenfor tabellen.',
    CELL_BREAKS_RULE: '{text:q} {rule}.',
    NAME_BREAKS_RULE: 'har et navn som {rule}',
    FAR_FROM_THE_REST: '{name} ligger {km} km fra midten av området.',
    NOT_A_POINT: 'Oppgi breddegrad og lengdegrad, som 59.7439, 10.2045.',
  },
});
