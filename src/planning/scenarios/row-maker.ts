import { randomUUID } from 'node:crypto';
import { minuteAt } from '../../clock.js';
import type { Scenario } from '../../db/generated/client.js';

type Kind = 'place' | 'depot' | 'vehicle' | 'hotel' | 'run' | 'lender';

interface Positioned {
  scenarioId: string;
  position: number;
}

/** Turns a file's keys into ids and its periods into minutes, for the rows of one scenario. */
export interface RowMaker {
  scenarioId: string;
  /** Made here and not by the database, so that rows can refer to each other in bulk. */
  id: (kind: Kind, key: string) => string;
  minute: (period: number) => number;
  minutes: (periods: number) => number;
  entity: (
    kind: Kind,
    entity: { id: string; name?: string },
    position: number,
  ) => Positioned & { id: string; key: string; name?: string };
  /** The rows for a list such as a lender's depots. */
  links: <Owner extends Kind, Target extends Kind>(
    owner: Owner,
    ownerKey: string,
    target: Target,
    targetKeys: string[] | undefined,
  ) => (Positioned & Record<`${Owner | Target}Id`, string>)[];
}

export function rowMakerFor(scenario: Scenario): RowMaker {
  const scenarioId = scenario.id;
  const ids = new Map<string, string>();
  const id: RowMaker['id'] = (kind, key) => {
    const known = ids.get(`${kind} ${key}`) ?? randomUUID();
    ids.set(`${kind} ${key}`, known);
    return known;
  };
  return {
    scenarioId,
    id,
    minute: (period) => minuteAt(scenario, period),
    minutes: (periods) => periods * scenario.periodMinutes,
    entity: (kind, { id: key, name }, position) => ({
      id: id(kind, key),
      scenarioId,
      key,
      name,
      position,
    }),
    links: (owner, ownerKey, target, targetKeys = []) =>
      targetKeys.map((key, position) => {
        const ends = { [`${owner}Id`]: id(owner, ownerKey), [`${target}Id`]: id(target, key) };
        return { scenarioId, position, ...(ends as Record<`${Kind}Id`, string>) };
      }),
  };
}
