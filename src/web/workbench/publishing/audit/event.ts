import { graphql, type ResultOf } from '../../../api/graphql';

export const AUDIT_EVENT = graphql(`
  fragment AuditEvent on AuditEvent {
    id
    occurredAt
    actorName
    action
    scenarioId
    entityType
    entityId
    entityKey
    before
    after
  }
`);

/** An entity as it is stored, which differs by its type and by the release that recorded it. */
export type State = Partial<Record<string, unknown>>;

export type AuditEvent = Omit<ResultOf<typeof AUDIT_EVENT>, 'before' | 'after'> &
  Record<'before' | 'after', State | null>;

/** The latest that the event says of one field, if that is text. */
export function textIn({ before, after }: AuditEvent, field: string): string | undefined {
  const value = after?.[field] ?? before?.[field];
  return typeof value === 'string' ? value : undefined;
}
