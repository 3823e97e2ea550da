import { defineReasons } from '../../reasons.js';

export const travelFileReasons = defineReasons({
  UNKNOWN_PLACES: 'The scenario has no place called {names:q:list}. Check the spelling.',
  WHAT_OF_HOLES:
    'Fill in the times, or write "closed" where there is no way. Or say what a missing time means: the way back, the present time, or no way. If the rows are road segments, import them as roads.',
  NO_TIMES_FOR: 'There is no time {direction} {places}.',
  NO_TIMES_BETWEEN: 'There is no time from {from} to {places}.',
  MORE_TIMES_MISSING: 'Times from {places} are missing too.',
  NO_SUCH_SEASON: '{text:q} is no season. Correct it, or add that season first.',
  NO_LEGS: 'No row gives a time between two places in the season {season:q}.',
  COLUMNS_NOT_READ: 'These columns were not read: {names:q:list}.',
  NO_SHEET_FOR_SEASON: 'No sheet is for the season {season:q}. Choose one of: {seasonal:q:commas}.',
  WHICH_TIME_COLUMN:
    'It is not plain which column holds the times of the season {season:q}. Choose one of: {headers:q:commas}.',
  NO_TIME_COLUMN: 'No column holds the times. Head one "Minutes", or say which column it is.',
  LEG_TO_ITSELF:
    'The time from {place} to itself is not 0. Check that the times stand under the right places.',
  LEG_TWICE: 'The file has given another time from {origin} to {destination} already. Keep one.',
  FILE_TIMES_ALL_ZERO:
    'Every travel time is 0, so plans would leave no time for driving. Fill in the times, and check that they were not rounded down from a larger unit.',
  PLACES_LEFT_OUT: 'These are no places of the scenario, and were left out: {names:q:list}.',
  NO_TRAVEL_HEADER:
    'The file has no header that can be read. Head its columns "From", "To" and "Minutes", or say which they are. For a square matrix, put the places\' keys or names along the top and down the side: {keys:q:list}.',
  FITS_SEVERAL_PLACES: '{text:q} fits {count} places. Write the key of one: {keys:commas}.',
  TOO_MANY_ROADS_IN_FILE: 'The file has {count} roads, and the limit is {most}.',
  ROAD_LACKS_TIME: 'The cell is empty. Give the time, or write "closed".',
  ROADS_ALL_ZERO:
    'No road has a time above 0. Fill in the times, and check that they were not rounded down.',
  DEAD_ENDS:
    'These junctions are dead ends, which is harmless unless one is misspelt: {names:q:list}.',
  NOT_A_CLOSURE:
    '{text:q} does not say when the road is closed. Write yes, no, or a season such as winter.',
  ROWS_ARE_DESTINATIONS:
    '{corner:q} suggests that each row is a destination. Give a row for each origin, and write "from/to".',
  COLUMN_WITHOUT_PLACE:
    'No place heads this column. Check that the times stand under the right places.',
  UNITS_DISAGREE: '{header:q} names another unit than the chosen one. Correct one of them.',
  DISTANCES_NOT_TIMES:
    '{distance:q} speaks of distances. Give travel times, and head them with their unit.',
  WHICH_LENGTH_UNIT:
    'Nothing says which unit the distances are in. Write km, metres or miles in the header.',
  WHICH_UNIT:
    'Nothing says which unit the times are in. Write it in the header, or say whether it is seconds, minutes or hours.',
  TIME_BELOW_ZERO: '{text:q} is below 0. Write "closed" where there is no way.',
  TIME_OVER_A_WEEK:
    '{text:q} is more than a week. Check the unit, or write "closed" where there is no way.',
  HOURS_OR_MINUTES:
    '{text:q} could be hours and minutes, or minutes and seconds. Write h:mm:ss, or give hours as the unit.',
  NOT_A_DRIVE: '{text:q} is not a travel time. Write a number, or "closed" where there is no way.',
});
