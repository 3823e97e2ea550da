import { defineReasons } from '../reasons.js';

export const travelReasons = defineReasons({
  CORRECTED_LEG: '{from} to {to} is corrected to {time}, and would otherwise be {source}',
  CORRECTIONS_STAND:
    'A correction still counts, though the time beneath it has changed: {legs:list}.',
  CORRECTIONS_REMOVED:
    'A road is closed, so {count?this correction was|these corrections were} removed: {legs:list}.',
  ALL_ESTIMATED: 'estimated from coordinates',
  SOME_ESTIMATED: 'estimated from coordinates, to and from {places}',
  NOR_ON_MORE: ', nor on {more?# more leg|# more legs}',
  LEGS_WITH_NO_WAY: 'There is no direct way from {from} to {to}{others}.',
  IN_TRIES: '{what}, in {tries} tries',
  TRY_ROUTER_LATER: 'Try again later, or tell the operator.',
  ROUTER_TOO_SLOW: 'did not answer within {seconds} s',
  ROUTER_UNREACHED: 'could not be reached{code}',
  ROUTER_BUSY: 'answered HTTP {status}',
  ROUTER_REDIRECTED: 'sent a redirect, which is not followed',
  ROAD_FAR_AWAY:
    '{name} found the nearest road far from {places}. Check the coordinates, and that its map covers them.',
  ALL_OFF_THE_MAP: 'No travel time is above 0. {far}',
  LEGS_OUT_OF_REACH:
    '{name} takes no leg over {km} km in a straight line, so those from {places} have no direct way.',
  ROUTER_TABLE_UNFIT: 'sent a table that does not fit the request',
  TELL_OPERATOR: 'Tell the operator.',
  ROUTER_TAKES_NO_LEG: 'finds even one leg too many',
  CHECK_ROUTER_LIMITS: 'Ask the operator to check its limits.',
  LEG_TOO_FAR:
    '{name} finds the {km} km from {from} to {to} too far. Check the coordinates, or ask the operator to set BOKBUSS_VALHALLA_MAX_KM to its limit.',
  ROADS_NOT_JOINED: '{name} has no road from {from} to {to}. Move them onto roads that are joined.',
  NO_ROAD_NEAR: '{name} finds no road near {place}. Check its coordinates.',
  ROUTER_FAILED: '{name} {what}. {advice}',
  CHECK_SETTING: 'Ask the operator to check {setting}.',
  ROUTER_REFUSED: 'refused the request ({code})',
  ROUTER_SENT_NO_TABLE: 'answered HTTP {status} with no table',
  SWAPPED_BY_PLACES:
    'As given, that is far from the other places; swapped, it is among them. Exchange the two.',
  SWAPPED_BY_TIME_ZONE:
    'The longitudes are far from the time zone {timeZone}, which the latitudes would fit. Exchange the two, or correct the time zone.',
  SWAPPED_BY_TIMES:
    'The travel times fit the distances clearly better with the two swapped. Exchange them.',
  PLACES_SWAPPED: 'Latitude and longitude seem swapped at {where}. {why}',
  TIMES_ALL_ZERO:
    'Every travel time between {places} is 0, so plans leave no time for driving. Fill in the times, and check that they were not rounded down from a larger unit.',
  PLACES_WITH_NO_WAY_IN:
    'There is no way in to {places}: there is no time from any other place. Give a time from at least one, in its column of the travel times.',
  PLACES_WITH_NO_WAY_OUT:
    'There is no way out of {places}: there is no time to any other place. Give a time to at least one, in its row of the travel times.',
  PLACES_LISTED: '{places:list}',
  NOT_AN_EXTRACT: 'The file is no OpenStreetMap extract. Give one that ends in .osm.pbf.',
  EXTRACT_CUT_SHORT: 'The extract is damaged or cut short. Download it again.',
  MAP_NEEDS_POSITIONS: 'Routing on a map needs a latitude and a longitude for {places}.',
  OUTSIDE_THE_EXTRACT:
    'The extract does not cover {places}. Check the position, or use a larger extract.',
  FAR_FROM_ANY_ROAD:
    'The nearest road that the bus may use is far from {places:list}. Move the stop to within {most} m of one.',
  BUS_CANNOT_REACH:
    'The bus cannot reach {places}. No open road or ferry leads there, or it is too high, wide, long or heavy for them.',
  BUS_CANNOT_LEAVE:
    'The bus cannot leave {places}. Look for a one-way street that leads nowhere, and move the stop.',
  MAP_ROUTER_CRASHED:
    'Work on the map failed ({detail}). If the machine ran out of memory, use a smaller extract.',
  NO_VALHALLA:
    'Reading a map needs the optional package {name}, which runs on Linux and on macOS with an Arm processor. Install it there, or get travel times from a routing service or a file.',
  TILES_NOT_BUILT:
    "The roads of the extract could not be read ({detail}). It may be damaged, have no roads, or be too large for this machine's memory or disk.",
  EXTRACT_HAS_NO_ROADS: 'The extract has no roads.',
});
