import { defineReasons } from '../../reasons.js';

type Feed = { calendarFeedId: string; name: string };

export const accountReasons = defineReasons({
  PASSWORD_LENGTH: ({ least, most }: { least: number; most: number }) =>
    `A password must be from ${least} to ${most} characters long.`,
  WRONG_PASSWORD: () => 'The e-mail address or the password is wrong.',
  TOO_MANY_TRIES: ({ minutes }: { minutes: number }) =>
    `Too many wrong passwords. Try again in ${minutes} min.`,
  SECRET_NOT_VALID: () => 'The secret is unknown, used or out of date. Ask for a new one.',
  NEEDS_ACCOUNT: () => "This needs an account, and the operator's token has none.",
  OPERATOR_TOKEN_NEEDS_LIMIT: () =>
    'The operator has no account, and can only make a token that is limited to one service or to reading.',
  NEEDS_OPERATOR: () => 'Only an operator may reset a password.',
  ADMIN_TOKEN_STAYS: () => 'BOKBUSS_ADMIN_TOKEN works for as long as it is set.',
  TOKEN_HAS_ENDED: () => 'The token of this request has just ended.',
  PASSWORDS_ARE_OFF: () => 'Passwords are switched off on this server. Use single sign-on.',
  ROLE_IS_FROM_GROUP: () =>
    'This role comes from a group at the sign-in provider. Change it there, or invite the member to another role.',
  NO_SUCH_ACCOUNT: () => 'No account has this e-mail address.',
  NOT_AN_EMAIL: () => 'must be an e-mail address',
  ALREADY_A_MEMBER: () => 'is that of a member already',
  DEPOTS_ONLY_FOR_PLANNER: () => 'is only for a PLANNER',
  NO_DEPOT_CHOSEN: () => 'must name a depot, or be null for all',
  NOT_A_DEPOT_OF_SERVICE: ({ depotKeys }: { depotKeys: string[] }) =>
    `must be among the depots: ${depotKeys.join(', ')}`,
  VEHICLES_ONLY_FOR_DRIVER: () => 'is only for a DRIVER',
  DRIVER_HAS_NO_VEHICLE: () => 'must name a vehicle for the driver',
  UNKNOWN_VEHICLE_OF_DRIVER: ({ vehicleKeys }: { vehicleKeys: string[] }) =>
    `must be among the vehicles: ${vehicleKeys.join(', ')}`,
  LAST_ADMINISTRATOR: () =>
    "This is the service's last administrator. Make someone else one first.",

  FEED_NEEDS_ONE_KEY: () => 'Give either vehicleKey or depotKey.',
  FEED_KEY_NOT_PUBLISHED: () => 'must be a key in a published cycle',
  FEED_OWNER_LACKS_DEPOT: ({ depotKey }: { depotKey: string }) =>
    `This calendar can only be handed to someone who plans for depot ${JSON.stringify(depotKey)}.`,
  FEED_SUSPENDED: ({ name }: Feed) =>
    `The calendar ${JSON.stringify(name)} has stopped, because its owner has left. ` +
    'Hand it to another member with calendarFeedHandOver, and the same address works again.',
  FEED_OUTSIDE_OWNERS_DEPOTS: ({ name }: Feed) =>
    `The calendar ${JSON.stringify(name)} still works, but its owner no longer plans for its ` +
    'depot. Hand it to another member with calendarFeedHandOver.',
});
