// A printed timetable may break a scenario's rules. Its cycle records which breaches were accepted.
import type { Violation } from '../../../solver/index.js';
import type { PublishedCycle } from '../../db/generated/client.js';

export const acceptedViolationsOf = ({
  acceptedDocument,
}: Pick<PublishedCycle, 'acceptedDocument'>): Violation[] =>
  JSON.parse(acceptedDocument ?? '[]') as Violation[];

/** Without its message, whose wording may change from one version to the next. */
const identityOf = ({ rule, run, day, lender, vehicle, hotel }: Violation): string =>
  JSON.stringify([rule, run, day, lender, vehicle, hotel]);

export function unaccepted(violations: Violation[], accepted: Violation[]): Violation[] {
  const known = new Set(accepted.map(identityOf));
  return violations.filter((violation) => !known.has(identityOf(violation)));
}
