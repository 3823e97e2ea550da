import { defineReasons } from '../reasons.js';

/** What can keep something else from being deleted. */
export type Use = { kind: keyof typeof USES; name: string };

const USES = {
  lender: 'lender',
  depot: 'depot',
  vehicle: 'vehicle',
  hotel: 'hotel',
  run: 'run',
  scenario: 'scenario',
  pin: 'a pin on',
  alternation: 'an alternation with',
  separation: 'the days kept apart from',
  group: 'group',
  break: 'the break of scenario',
  season: 'the active season',
  solve: 'a solve under way, started by',
  cycle: 'the cycle published from',
};

const depots = (keys: string[], joint: 'and' | 'or'): string =>
  keys.map((key) => `depot ${JSON.stringify(key)}`).join(` ${joint} `);

const yours = (keys: string[]): string => `You plan for ${depots(keys, 'and')}.`;

/** The reasons that any part of planning may give. */
export const generalReasons = defineReasons({
  NOT_A_TIME_ZONE: () => 'must be an IANA time zone such as "Europe/Oslo"',
  NOT_A_LANGUAGE_TAG: () => 'must be a known language tag such as "nb-NO"',

  UNKNOWN_ID: ({ kind, id }: { kind: string; id: string }) =>
    `No ${kind} has the id ${JSON.stringify(id)}.`,
  OUTDATED_VERSION: (values: { name: string | null; version: number; expected: number }) =>
    `${values.name ? JSON.stringify(values.name) : 'It'} is at version ${values.version}, ` +
    `not ${values.expected}. Make the change again on its current values.`,
  IN_USE: ({ what, kind, name }: Use & { what: string }) =>
    `The ${what} cannot be deleted: it is used by ${USES[kind]} ${JSON.stringify(name)}.`,
  IN_USE_BY_MORE: ({ what, count }: { what: string; count: number }) =>
    `The ${what} cannot be deleted: it is used by ${count} more.`,

  NEEDS_ROLE: ({ roles }: { roles: string[] }) =>
    `This needs the role ${roles.join(' or ')} in the service.`,
  TOKEN_ONLY_READS: 'This token may only read.',
  TOKEN_OF_ONE_SERVICE: 'This token works in one service, and this lies outside it.',
  NEEDS_DEPOTS: ({ depotKeys, ownKeys }: { depotKeys: string[]; ownKeys: string[] }) =>
    `This needs a planner for ${depots(depotKeys, 'and')}. ${yours(ownKeys)}`,
  NEEDS_ANY_DEPOT: ({ depotKeys, ownKeys }: { depotKeys: string[]; ownKeys: string[] }) =>
    `This needs a planner for ${depots(depotKeys, 'or')}. ${yours(ownKeys)}`,
  NEEDS_EVERY_DEPOT: ({ ownKeys }: { ownKeys: string[] }) =>
    `This needs a planner for all depots. ${yours(ownKeys)}`,
  PIN_WOULD_BREAK: 'A pin would no longer hold; change or delete it first. {path}: {rule}',
  BREAK_WOULD_NOT_FIT: 'The window of the break {rule}.',
  VEHICLE_NEEDS_DISTANCES:
    'Vehicle {name:q} has a cost or a limit by the kilometre, and the active season has no distances. Refresh its travel times, or leave those fields empty.',
  GROUP_WOULD_BE_TOO_SMALL:
    'Group {name:q} needs {atLeast} served, and would have {size?one lender|# lenders}. Lower its minimum first.',
  NOT_A_CURSOR: 'must be a cursor of this scenario',
  NOT_A_SERVICE_CURSOR: 'must be a cursor of this service',
});
