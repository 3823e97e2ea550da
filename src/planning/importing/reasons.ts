import { defineReasons } from '../../reasons.js';

export const importReasons = defineReasons({
  NEEDS_SCENARIO: () => 'needs a scenarioId',
  CHANGED_SINCE_PREVIEW: () =>
    'The scenario has changed since the preview. Preview the file again.',
  TIMES_FROM_ROADS:
    'In the season {season:q}, the times of {count} of the places are worked out from the roads.',
  SHEET_NOT_OF_ROADS:
    'The travel sheet of the season {season:q} is not read, since its times are not those of the roads.',
  TYPED_AS_CORRECTIONS:
    "In the season {season:q}, {count?a time that differs from the roads' is kept as a correction|# times that differ from the roads' are kept as corrections}.",
  CORRECTION_HIDES_CLOSURE:
    'A road is closed, but a correction would hide that: {leg}. Change the correction, or remove it.',
  MOVED_KEEPS_TIMES: 'A place that has moved keeps the times that its sheet of travel gives.',
  TIMES_ESTIMATED:
    'In the season {season:q}, the times of {count} of the places are estimated from coordinates.',
  NOT_THE_SERVICES: "must be left out, or be the service's {own:q}",
  TRAVEL_TIME_TOO_LONG: 'must be at most {most} periods, or null for no direct way',
  ENTRY_NAMED: '{kind} {name:q}',
  FOUND: ' (found {value})',
  RULE_AT_FAULT: '{heading:q} {rule}{found}.',
  ENTRY_AT_FAULT: '{heading:q} of {entry} {rule}{found}.',
  MISSING_BUT_USED:
    '{removed:cap} is not in the file, but cannot be removed: {user} uses it. Put it back, or change that first.',
  SCENARIO_AT_FAULT: "The scenario's {list} {rule}.",
  FILE_WOULD_CHANGE: 'The file would {isKept?change|remove} {entry}. {cause}',
  ONLY_FOR_NEW: 'is only for a new scenario',
  ONLY_INTO_SCENARIO: 'must be given, since {kind} alone make no scenario',
  NEEDS_A_DAY: 'must have a day',
  NO_ROW_BELOW_HEADER:
    'There is no row below the header. If this row is no header, say that the file has none.',
  JUNCTIONS_LEFT_OUT: 'Junctions are left out: only roads name them.',
  ONE_SHEET_READ: 'Only the sheet {sheet:q} is read.',
  TRAVEL_ESTIMATED: 'Travel times are estimated from coordinates.',
  NEW_PLACES_TRAVEL:
    "New places get travel times from each season's roads or routing service, or else estimates.",
  PIN_ROW_AT_FAULT: 'The pin {pin:q} {rule}.',
  NOT_JSON: 'is not JSON: {detail}',
  REFRESH_FOR_NEW_BUS:
    'The bus or the closed roads of the season {season:q} have changed. Its times follow when it is refreshed from the map.',
});
