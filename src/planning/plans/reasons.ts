import { defineReasons } from '../../reasons.js';

type Kind = { field: string; kind: string };

export const planReasons = defineReasons({
  PLAN_STILL_SOLVING: () =>
    'A solve is still improving this plan. Wait for it to end, or cancel it.',
  TOO_MANY_EDITS: ({ most, count }: { most: number; count: number }) =>
    `At most ${most} edits can be made at once; these are ${count}.`,
  NEEDED_FOR_KIND: ({ field, kind }: Kind) => `${field} must be given when kind is ${kind}.`,
  NOT_FOR_KIND: ({ field, kind }: Kind) => `${field} must be left out when kind is ${kind}.`,
  CLASH_SECONDS: ({ most }: { most: number }) => `must be above 0 and at most ${most}`,

  LENDER_OR_PROSPECT: () => 'Give either lenderKey or prospect.',
  PROSPECT_FREQUENCY: ({ weeks }: { weeks: number }) => `must divide the cycle's ${weeks} weeks`,
  PROSPECT_WINDOW_ORDER: () => 'must not end before they start, in minutes of the day',
  PROSPECT_WHEREABOUTS: () => 'Give a prospect one of placeKey, travel and coordinates.',
  PROSPECT_UNKNOWN_PLACE: () => 'must be the key of a place of the scenario',
  PROSPECT_PLACE_TWICE: () => 'must not be named twice',
  PROSPECT_TOO_MANY_LINKS: ({ most }: { most: number }) => `may name ${most} places`,
  PROSPECT_NO_WAY_IN: () => 'must have a way in: minutesFrom for at least one place',
  PROSPECT_NO_WAY_OUT: () => 'must have a way out: minutesTo for at least one place',
  PROSPECT_NO_NEIGHBOURS: () => 'No place of the scenario has coordinates. Give travel instead.',
  PROSPECT_TOO_FAR: (values: {
    placeKey: string;
    placeName: string;
    km: number;
    mostKm: number;
    seemsSwapped: boolean;
  }) =>
    `The nearest place, ${JSON.stringify(values.placeKey)}, is ${values.km} km away, and an ` +
    `estimate reaches ${values.mostKm} km. ` +
    (values.seemsSwapped ? 'Latitude and longitude seem swapped.' : 'Give travel instead.'),
  SCENARIO_DELETED: 'The scenario was deleted.',
  RULES_CHANGED: "The scenario's rules changed: {fields:commas}.",
  THE_ALTERNATION: 'The alternation of {pair:q:list}',
  THE_SEPARATION: 'The rule of {days?one day|# days} between {pair:q:list}',
  DISTANCE_CHANGED: 'The distance from {from:q} to {to:q}{more} changed.',
  A_PIN_ON: 'A {kind} pin on {key:q}',
  THE_ENTRY: '{kind:cap} {name:q}',
  ENTRY_CHANGED: '{about} changed: {fields:commas}.',
  AND_MORE_LEGS: ' and {count} more',
  TRAVEL_CHANGED: 'The travel time from {from:q} to {to:q}{more} changed.',
  ADDED_OR_REMOVED: '{about} was {isAdded?added|removed}.',
});
