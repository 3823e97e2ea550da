import { isId } from '../../db/client.js';
import { SESSION_DAYS } from '../../planning/accounts/sessions.js';
import { GROUP_ROLES, type GroupRole } from '../../planning/accounts/sign-on/group-roles.js';
import type { SignOnPolicy } from '../../planning/accounts/sign-on/sign-on.js';
import { StartupError } from '../../startup-error.js';

export interface SignOnSettings extends SignOnPolicy {
  /** As the URL class writes it. */
  issuer: string;
  clientId: string;
  /** Absent: a public client, which PKCE alone protects. */
  clientSecret?: string;
  /** For the button. */
  name: string;
  scopes: string;
  groupsClaim: string;
  allowsPasswords: boolean;
}

const NAMES = [
  'ISSUER',
  'CLIENT_ID',
  'CLIENT_SECRET',
  'NAME',
  'SCOPES',
  'GROUPS_CLAIM',
  'ROLES',
  'SESSION_DAYS',
] as const;

const refuse = (name: string, rule: string, found: unknown): StartupError =>
  new StartupError(`${name} must be ${rule} (found ${JSON.stringify(found)}).`);

export function readSignOn(read: (name: string) => string | undefined): SignOnSettings | undefined {
  const given = new Map(NAMES.map((name) => [name, read(`BOKBUSS_OIDC_${name}`)]));
  const passwords = read('BOKBUSS_PASSWORDS') ?? 'on';
  if (!['on', 'off'].includes(passwords)) throw refuse('BOKBUSS_PASSWORDS', 'on or off', passwords);

  const [issuer, clientId] = [given.get('ISSUER'), given.get('CLIENT_ID')];
  if (issuer === undefined) {
    const stray = NAMES.find((name) => given.get(name) !== undefined);
    if (!stray && passwords === 'on') return undefined;
    throw new StartupError(
      `${stray ? `BOKBUSS_OIDC_${stray}` : 'BOKBUSS_PASSWORDS=off'} needs BOKBUSS_OIDC_ISSUER.`,
    );
  }
  if (clientId === undefined)
    throw new StartupError('BOKBUSS_OIDC_ISSUER needs BOKBUSS_OIDC_CLIENT_ID.');

  const url = readIssuer(issuer);
  const days = given.get('SESSION_DAYS') ?? `${SESSION_DAYS}`;
  if (!/^[1-9]\d?$/.test(days))
    throw refuse('BOKBUSS_OIDC_SESSION_DAYS', 'a whole number from 1 to 99', days);
  const scopes = (given.get('SCOPES') ?? 'profile email').match(/[^\s,]+/g) ?? [];
  return {
    issuer: url.href,
    clientId,
    clientSecret: given.get('CLIENT_SECRET'),
    name: given.get('NAME') ?? url.hostname,
    scopes: [...new Set(['openid', ...scopes])].join(' '),
    groupsClaim: given.get('GROUPS_CLAIM') ?? 'groups',
    groupRoles: readGroupRoles(given.get('ROLES') ?? '[]'),
    sessionDays: Number(days),
    allowsPasswords: passwords === 'on',
  };
}

function readIssuer(text: string): URL {
  const url = URL.parse(text);
  const isLocal =
    url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  // Given a discovery document's own address, the library would not check whose it is.
  const isPlain = url?.href === `${url?.origin}${url?.pathname}` && !text.includes('/.well-known/');
  if (url && isPlain && (isLocal || url.protocol === 'https:')) return url;
  // The value stays out of the message, because it may hold a password.
  throw new StartupError(
    'BOKBUSS_OIDC_ISSUER must be an address such as https://login.example.org/realms/county, ' +
      'without /.well-known/. Only one on this machine may use http.',
  );
}

function readGroupRoles(text: string): GroupRole[] {
  let rules: unknown;
  try {
    rules = JSON.parse(text);
  } catch {
    // Refused below.
  }
  if (Array.isArray(rules)) return rules.map(readGroupRole);
  throw refuse(
    'BOKBUSS_OIDC_ROLES',
    'a JSON list such as [{"group": "…", "serviceId": "…", "role": "PLANNER"}]',
    text,
  );
}

function readGroupRole(rule: unknown, index: number): GroupRole {
  const { group, serviceId, role, depotKeys, ...others } = Object(rule) as Record<string, unknown>;
  const check = (holds: boolean, part: string, wanted: string, found: unknown): void => {
    if (!holds) throw refuse(`BOKBUSS_OIDC_ROLES[${index}]${part}`, wanted, found ?? null);
  };
  const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
  const isKeys = Array.isArray(depotKeys) && depotKeys.length > 0 && depotKeys.every(isText);
  check(
    Object.keys(others).length === 0,
    '',
    'an object of group, serviceId, role and depotKeys',
    rule,
  );
  check(isText(group), '.group', "a group's name or id", group);
  check(isText(serviceId) && isId(serviceId), '.serviceId', "a service's id", serviceId);
  check(
    GROUP_ROLES.some((one) => one === role),
    '.role',
    `one of ${GROUP_ROLES.join(', ')}`,
    role,
  );
  check(
    depotKeys === undefined || (isKeys && role === 'PLANNER'),
    '.depotKeys',
    "a list of a PLANNER's depots",
    depotKeys,
  );
  return rule as GroupRole;
}
