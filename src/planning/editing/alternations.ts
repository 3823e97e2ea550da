import type { Alternation } from '../../db/generated/client.js';
import { listChecks, referenceCheck } from '../checks.js';
import { invalid } from '../refusal.js';
import { replacing, type Kind } from './kind.js';
import { limitsOf, requireLender, rowOf } from '../scenarios/owners.js';

export const alternations: Kind<Alternation, { lenderIds: string[] }> = {
  noun: 'alternation',
  defaults: { lenderIds: [] },
  fieldsOf: ({ firstId, secondId }) => ({ lenderIds: [firstId, secondId] }),
  checks({ lenderIds }, scenario, { id }) {
    if (lenderIds?.length !== 2) return [invalid('lenderIds', 'must be two lenders', lenderIds)];
    const isRepeat = scenario.alternations.some(
      (other) =>
        other.id !== id && lenderIds.includes(other.firstId) && lenderIds.includes(other.secondId),
    );
    return [
      ...listChecks('lenderIds', lenderIds, (own) =>
        referenceCheck('lenderIds', own, scenario.lenders),
      ),
      isRepeat && invalid('lenderIds', 'alternate already', lenderIds),
    ];
  },
  authorise({ rights, scenario }, { lenderIds }, _, field) {
    for (const id of lenderIds)
      requireLender(rights, scenario, limitsOf(rowOf(scenario.lenders, id)), field);
  },
  write: (db, { id, scenarioId, position, version }, { lenderIds: [firstId, secondId] }) =>
    db.alternation.upsert(replacing({ id, scenarioId, position, version, firstId, secondId })),
  usesOf: () => [],
  remove: ({ transaction }, { id }) => transaction.alternation.delete({ where: { id } }),
};
