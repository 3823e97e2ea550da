import { firstFew, type Words } from '../edit/words.js';
import type { Reason, Value } from '../files/template.js';
import type { Instance } from '../model/instance.js';
import { judgeAlone } from './alone.js';
import { type Obstacle, pinsOn, provedObstacle } from './obstacle.js';
import { explainReasons } from './reasons.js';

/** R16: groups with too few lenders that can be served at all, or too many that must be. */
export function* groupObstacles(words: Words, instance: Instance): Generator<Obstacle> {
  for (const { id, lenders: members, atLeast, atMost } of instance.groups) {
    const stated = words.problem.groups?.find((group) => group.id === id);
    const obstacle = (reason: Reason, lenders: string[]): Obstacle =>
      provedObstacle('GROUP_UNMET', reason, {
        lenders,
        pins: pinsOn(words.problem, lenders),
        limits: [{ kind: 'group', group: id }],
      });
    const idsOf = (lenders: number[]): string[] => lenders.map((at) => instance.lenders[at].id);
    const namesOf = (ids: string[]): Value[] =>
      firstFew(ids.map((key) => words.name('lender', key)));
    const group = stated?.name ?? id;

    const required = idsOf(members.filter((lender) => instance.lenders[lender].required));
    if (required.length > atMost) {
      const values = { group, most: stated?.atMost, lenders: namesOf(required) };
      yield obstacle(explainReasons.GROUP_OVERFILLED(values), required);
    }
    if (atLeast === 0) continue;
    const impossible = idsOf(
      members.filter((lender) => judgeAlone(words, instance, lender).kind === 'impossible'),
    );
    const lack = atLeast - (members.length - impossible.length);
    if (lack <= 0) continue;
    const least = stated?.atLeast ?? atLeast;
    const values = { group, least, lenders: namesOf(impossible), reachable: least - lack };
    yield obstacle(explainReasons.GROUP_OUT_OF_REACH(values), impossible);
  }
}

/** The group, if any, whose maximum the served lenders have reached without this one. */
export function fullGroupOf(
  words: Words,
  instance: Instance,
  served: ReadonlySet<number>,
  lender: number,
): Reason | undefined {
  for (const index of instance.lenders[lender].groups) {
    const { id, lenders, atMost } = instance.groups[index];
    if (lenders.filter((other) => served.has(other)).length < atMost) continue;
    const stated = words.problem.groups?.find((group) => group.id === id);
    return explainReasons.GROUP_IS_FULL({ group: stated?.name ?? id, most: stated?.atMost });
  }
  return undefined;
}
