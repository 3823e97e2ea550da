import { defineReasons } from '../../reasons.js';

export const tableReasons = defineReasons({
  DISTANCE_OUT_OF_RANGE: '{text:q} is not a distance from 0 to 100,000 km. Check the unit.',
  MAP_HAS_NO_POINTS: 'The map file has no points. Mark each stop as a point.',
  MAP_LINES_LEFT_OUT:
    '{count?A line on the map is|# lines on the map are} left out, since a stop is a point.',
  JSON_DAMAGED: 'The file is JSON, but is damaged or cut short. Save it again.',
  FILE_IS_OTHER_JSON:
    'The file is JSON, but neither GeoJSON nor Esri JSON. Give the table itself, as .xlsx or CSV.',
  MAP_IS_PARTIAL: 'The map server sent only the first {count:number} of its points.',
  KML_DAMAGED: 'The file is KML, but is damaged or cut short. Save it again.',
  UNKNOWN_COORDINATE_SYSTEM:
    "The file's coordinate system, {system:q}, is not known. Save it again in WGS 84 (EPSG:4326).",
  NOT_A_DECIMAL: '{text:q} is not a number. Write one such as 20 or 7.5.',
  THOUSANDS_OR_DECIMAL:
    '{text:q} could mean {thousands} or {decimal}. Write the one that you mean.',
  NOT_WHOLE_IN_RANGE: '{text:q} is not a whole number from {least} to {most}.',
  NOT_A_CHOICE: '{text:q} is not {what}. Write one of: {suggested:commas}.',
  CELL_HOLDS_ROWS:
    'A cell in row {row} holds {count?# line that looks like a row|# lines that look like rows} of the table. Remove the stray quotation marks round it.',
  TOO_MANY_ROWS: 'The file has more than {most:number} rows, which is the limit.',
  TOO_MANY_CELLS: 'The file has more than {most:number} cells, which is the limit.',
  QUOTE_NOT_CLOSED:
    'A quotation mark opens a cell and none closes it. Close it, or write it twice ("").',
  NOT_A_DATE_CELL: '{text:q} is not a date. Write one such as 2026-12-21 or 21.12.2026.',
  DAY_OR_MONTH_FIRST:
    '{text:q} could have the day or the month first. Write dates as 2026-12-21, or set the date order.',
  NOT_A_TABLE: 'The file is not a table. Save it as .xlsx or CSV.',
  MIXED_ENCODINGS:
    'The file is UTF-8, but this row is in another encoding. Type its letters such as æ, ø and å again, and save it as "CSV UTF-8".',
  MORE_FILE_FAULTS: 'There are {more} more faults.',
  LOOKS_LIKE_UTM:
    '{pair:list} are not degrees. They look like UTM grid references in metres. Say which zone they are in, or give latitude and longitude in degrees.',
  LOOKS_LIKE_BRITISH_GRID:
    '{pair:list} are not degrees. They look like British National Grid references. Say that they are, or give latitude and longitude in degrees.',
  NOT_DEGREES:
    '{pair:list} are not degrees. They may be grid references, or have lost their decimal mark. Give degrees, such as 59.7439.',
  EMPTY_HEADER: 'The header is empty.',
  HEADER_OR_DATA:
    'This row may be a header or data. Say which row the header is in, or that there is none.',
  HEADER_TWICE: 'Column {column} has this header too. Rename one, or say which to read.',
  UNKNOWN_COLUMN_FIELD: '{field:q} is no field. Map any of: {fields:commas}.',
  UNKNOWN_HEADER: 'No column has the header {column:q}.',
  ANGLE_TOO_LONG: '{text:q} is too long for a latitude or longitude.',
  GRID_REFERENCE: '{text:q} is a grid reference. Give degrees, such as 51.3817 and -2.7963.',
  WRONG_AXIS: '{text:q} belongs in the other column: latitude is N or S, longitude E or W.',
  OFF_THE_GRID: '{pair:list} are no northing and easting on the chosen grid. Are they swapped?',
  NOT_A_LONGITUDE: 'A longitude is from -180 to 180, not {lon}.',
  NOT_A_LATITUDE:
    'A latitude is from -90 to 90, not {lat}.{maySwap? Latitude and longitude may be swapped.|}',
  POSITION_AT_SEA: 'Latitude 0 and longitude 0 is out at sea. Give the real position.',
  NO_POSITIONS:
    'No column holds the positions. Add the columns "Latitude" and "Longitude", or place the stops yourself: {few:q:list}.',
  THE_TIME_ZONE: 'the time zone {zone}',
  THE_OTHER_PLACES: 'the other places',
  ALL_SWAPPED:
    'Latitude {lat} and longitude {lon} is far from {from}: they seem swapped in every row. Swap the two columns, or say that they are right.',
  ROW_SWAPPED:
    'Latitude {lat} and longitude {lon} is far from {from}: they seem swapped here. Swap the two, or say that they are right.',
  FILE_IS_XLS:
    'The file is an old .xls workbook, or one with a password. Open it in a spreadsheet program and save it as .xlsx or CSV.',
  FILE_IS_PDF: 'The file is a PDF. Give the table itself, as .xlsx or CSV.',
  FILE_IS_PICTURE: 'The file is a picture. Give the table itself, as .xlsx or CSV.',
  FILE_IS_ARCHIVE: 'The file is a compressed archive. Unpack it first.',
  FILE_IS_DOCUMENT: 'The file is a text document. Give the table itself, as .xlsx or CSV.',
  EMPTY_FILE: 'The file is empty.',
  FILE_IS_CALENDAR:
    'The file is a calendar (.ics), which lists dates and no cycle. Give a table with a row for each stop, as .xlsx or CSV.',
  FILE_IS_MARKUP:
    'The file is a web page or XML. Open it in a spreadsheet program and save it as .xlsx or CSV.',
  FILE_TOO_LARGE: 'The file is {megabytes} MB, and the limit is {most} MB.',
  CELL_TOO_LONG: 'The cell is too long. Shorten it.',
  FAILED_FORMULA: '{text:q} is a formula that failed. Type the value.',
  CELL_LOST_A_LETTER: '{text:q} lost a letter when it was saved. Type it again.',
  EMPTY_CELL: 'The cell is empty. Fill in the {heading:lower}.',
  NO_COLUMN:
    'No column holds the {heading:lower}. Head one {heading:q}, or say which column it is.',
  NO_HEADER:
    'The file has no header: its first row holds data. Add a row that names the columns, or say what each column holds.',
  ROW_TOO_WIDE:
    'The row has {cells} cells and the header {width}. Put quotation marks round a cell that holds {delimiter:q}, or give the column a header.',
  UNKNOWN_SHEET: 'No sheet is called {sheet:q}. It has {names:q:commas}.',
  CLIPPED_TIME: '{text:q} could mean {one} or {other}. Write the time with a colon.',
  NOT_A_TIME_OF_DAY: '{text:q} is not a time of day. Write one such as 09:40.',
  TIME_HAS_SECONDS: '{text:q} has seconds. Give the time to the minute.',
  NOT_A_DURATION: '{text:q} is not a length of time. Write minutes, such as 20, or 1:30 for 90.',
  WORKBOOK_DAMAGED: 'The workbook is damaged or cut short. Open it and save it again as .xlsx.',
  WORKBOOK_TOO_LARGE:
    'The workbook unpacks to more than {most} MB, the limit for its size. Copy the rows that you need to a new workbook.',
  FILE_IS_OPEN_DOCUMENT: 'The file is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.',
  FILE_IS_OTHER_ZIP:
    'The file is a zip archive or a document, but no .xlsx workbook. Save the table as .xlsx or CSV.',
  SHEET_TOO_LARGE:
    'A sheet reaches to cell {cell}, and a workbook may span {most:number} cells. Delete the rows and columns beyond the table.',
  CELL_BREAKS_RULE: '{text:q} {rule}.',
  NAME_BREAKS_RULE: 'has a name that {rule}',
  FAR_FROM_THE_REST: '{name} is {km} km from the middle of the area.',
  NOT_A_POINT: 'Give a latitude and a longitude, such as 59.7439, 10.2045.',
});
