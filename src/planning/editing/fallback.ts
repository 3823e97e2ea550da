// "Fortnightly, or else four-weekly": a twin of the lender, and a group that serves only one of them.
import type { Database } from '../../db/client.js';
import { changeOf } from '../../files/document/change.js';
import { withContentKeys } from '../../files/document/content-keys.js';
import {
  byKey,
  withEntries,
  type Entries,
  type ScenarioDocument,
} from '../../files/document/document.js';
import { validate } from '../../files/document/validate.js';
import { keyMaker } from '../../files/keys.js';
import type { Actor } from '../actor.js';
import { twinKeyOf } from '../plans/twins.js';
import { invalid, refusal, refuseIfAny } from '../refusal.js';
import { changeScenario } from '../scenarios/change.js';
import type { WholeLender } from '../scenarios/read-rows.js';
import { applyChange, eventOf, readDocument } from './apply.js';
import { claim, targetOf } from './entries.js';
import { errorOf } from './input.js';
import { editingReasons } from './reasons.js';

type Lender = Entries['lenders'];

interface Fallback {
  lenderId: string;
  expectedVersion: number;
  everyWeeks: number;
}

/** Returns the twin. */
export function addFallback(db: Database, actor: Actor, input: Fallback): Promise<WholeLender> {
  const { lenderId, expectedVersion, everyWeeks } = input;
  return changeScenario(db, actor, targetOf('lenders', lenderId), async (edit) => {
    const before = await readDocument(edit);
    const lender = claim(edit, before, 'lenders', lenderId, expectedVersion) as unknown as Lender;
    const own = lender.everyWeeks ?? before.rules.weeks;
    refuseIfAny([
      everyWeeks <= own &&
        invalid('everyWeeks', editingReasons.FALLBACK_NOT_RARER({ everyWeeks: own }), everyWeeks),
    ]);
    const change = changeOf(before, withFallback(before, lender, own, everyWeeks));
    // The twin has the lender's own values, which a file may have given.
    refuseIfAny(validate(change, false).faults.map(errorOf));
    const { written } = await applyChange(edit, change, { field: 'lenderId' });
    await edit.record(...written.map((row) => eventOf(row, 'lenderFallbackCreate')));
    const twin = written.find(({ of, before: was }) => of === 'lenders' && !was);
    return twin?.after as unknown as WholeLender;
  });
}

/** The group that lets only one of a lender and its twins, which share its place, be served. */
export function choiceOf(
  document: ScenarioDocument,
  { key, place }: Lender,
): Entries['groups'] | undefined {
  const lenders = byKey(document.lenders);
  return document.groups.find(
    (group) =>
      group.atMost === 1 &&
      group.municipality === null &&
      group.lenders.includes(key) &&
      group.lenders.every((member) => lenders.get(member)?.place === place),
  );
}

function withFallback(
  document: ScenarioDocument,
  lender: Lender,
  own: number,
  everyWeeks: number,
): ScenarioDocument {
  const { key, visitors } = lender;
  const choice = choiceOf(document, lender);
  const isSame = (other: Lender): boolean =>
    !!choice?.lenders.includes(other.key) &&
    (other.everyWeeks ?? document.rules.weeks) === everyWeeks;
  if (choice && document.lenders.some(isSame)) {
    throw refusal(
      'INVALID',
      'everyWeeks',
      editingReasons.FALLBACK_EXISTS({ group: choice.name ?? choice.key }),
    );
  }
  // The twin must be worth something, and less than the lender. Visitors see to that themselves.
  const prize = visitors === null ? Math.max(2, lender.prize) : lender.prize;
  const twin: Lender = {
    ...lender,
    key: keyMaker(document.lenders.map((other) => other.key))(twinKeyOf(key, everyWeeks)),
    name: lender.name ?? key,
    everyWeeks,
    optional: true,
    prize: visitors === null ? Math.max(1, Math.floor((prize * own) / everyWeeks)) : prize,
  };
  const groups = document.groups
    .filter(({ lenders }) => lenders.includes(key))
    .map((group) => ({ ...group, lenders: [...group.lenders, twin.key] }));
  if (!choice) {
    groups.push({
      key: keyMaker(document.groups.map((group) => group.key))(key),
      name: twin.name,
      lenders: [key, twin.key],
      municipality: null,
      atLeast: lender.optional ? null : 1,
      atMost: 1,
    });
  }
  const withTwin = <Pair extends Entries['alternations']>(
    kind: 'alternations' | 'separations',
    pairs: Pair[],
  ): Pair[] => {
    const inTwinsName = (member: string): string => (member === key ? twin.key : member);
    const copies = pairs
      .filter(({ first, second }) => first === key || second === key)
      .map((pair) => ({
        ...pair,
        first: inTwinsName(pair.first),
        second: inTwinsName(pair.second),
      }));
    return [...pairs, ...withContentKeys(kind, copies)];
  };
  return {
    ...withEntries(withEntries(document, 'groups', groups), 'lenders', [
      { ...lender, optional: true, prize } as Lender,
      twin,
    ]),
    alternations: withTwin('alternations', document.alternations),
    separations: withTwin('separations', document.separations),
  };
}
