import { defineReasons } from '../../reasons.js';

export const seasonReasons = defineReasons({
  ALL_OR_LEGS: 'must be true if, and only if, no legs are given',
  NO_CORRECTION: 'That leg has no correction.',
  ONLY_FOR_MATRIX: 'is for a matrix, and not for roads',
  OFF_THE_ROADS:
    'No road leads to {places}. Such a place gets estimated times if it has coordinates. Add a road that ends there.',
  SOME_DISTANCES_MISSING:
    'Only some legs have a distance, so the season has no kilometres. Give one for every leg.',
  SOME_LENGTHS_MISSING:
    'Only some roads have a length, so the season has no kilometres. Give one for every open road.',
  ONLY_FOR_MAP: 'is for a season that is routed on the map',
  SEASON_TAKEN: 'has a matrix already',
  FILE_NOT_REFRESHED:
    'Times from a file cannot be refreshed. Import a new file, or set source to one of: {others:commas}.',
  NO_ROADS: 'This season has no roads. Import or add some first.',
  PLACES_CHANGED_MEANWHILE:
    'A place was added or moved while the routes were worked out. Refresh again.',
  ROUTER_NOT_OFFERED: 'This server has no {name}. Its operator can set {setting}.',
  PLACES_LACK_POSITIONS:
    'Every place needs a latitude and a longitude for this. Give them for {places}.',
  TOO_MANY_ROADS: 'may be {most} in all',
  UNKNOWN_ROAD: 'must name a road of this season',
  ROADS_NOT_IN_USE:
    "This season's times do not come from its roads. Refresh it from them to use them.",
  ROADS_REACH_NO_PLACE:
    "No road ends at a place of the scenario. Name the ends by the places' keys or names: {keys:q:list}.",
  NEW_PLACES_NOT_ROUTED:
    'In the season {season:q}, the times of {places} are estimates until it is refreshed. {cause}',
  ZERO_TO_ITSELF: 'must be 0 from {key:q} to itself',
});
