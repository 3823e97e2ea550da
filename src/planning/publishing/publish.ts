import { showDay } from '../../dates.js';
import { readConsistently, type Database, type Transaction } from '../../db/client.js';
import type { Frozen } from '../../frozen.js';
import type { Warned } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { forbidden } from '../refusal.js';
import { sortByName } from '../text.js';
import { addRecords } from '../timetable/add-records.js';
import { cycleHash, type KeptSignOff } from '../timetable/hash-chain.js';
import { recordsOnPublishing } from '../timetable/privacy.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { beginApproval, requireCandidate, requireCurrent, type Candidate } from './approval.js';
import { archiveOf, requireCycle, type ArchivedCycle } from './cycles.js';
import { compareDates, type DateComparison } from './date-changes.js';
import { draftCycle, requireStart, type Draft, type Publication } from './draft.js';
import { draftWarnings, type PublishWarning } from './publish-warnings.js';
import { publishingReasons } from './reasons.js';
import { standingSignOffs } from './sign-off.js';

export interface PublishPreview extends DateComparison {
  depotsToSign: Frozen[];
  warnings: PublishWarning[];
}

/** What `publishCycle` would do, once the plan has its sign-offs. */
export async function previewPublishing(
  db: Database,
  actor: Actor,
  input: Publication,
): Promise<PublishPreview> {
  requireStart(input);
  const found = await requireCandidate(db, actor, input.planId);
  const now = await readConsistently(db, (snapshot) => requireCurrent(snapshot, found));
  const candidate = { ...found, ...now };
  const draft = draftCycle(await archiveOf(db, found.stored.serviceId), actor, candidate, input);
  const comparison = compareDates(draft);
  const warnings = await draftWarnings(db, candidate, draft, comparison);
  return {
    ...comparison,
    depotsToSign: sortByName(draft.depotsToSign, draft.after.service.locale),
    warnings,
  };
}

export async function publishCycle(
  db: Database,
  actor: Actor,
  input: Publication,
): Promise<Warned<ArchivedCycle>> {
  requireStart(input);
  const found = await requireCandidate(db, actor, input.planId);
  if (found.violations.length > 0 && found.rights.role !== 'ADMINISTRATOR') {
    throw forbidden('planId', publishingReasons.VIOLATIONS_NEED_ADMINISTRATOR());
  }

  const { candidate, draft } = await db.$transaction(async (transaction) => {
    const { record, ...now } = await beginApproval(transaction, actor, found);
    const archive = await beginPublishing(transaction, found.stored.serviceId);
    const candidate = { ...found, ...now };
    const draft = draftCycle(archive, actor, candidate, input);
    const { pattern: _, amendments: __, ...header } = draft.validity.cycle;
    const cycle = {
      ...header,
      signOffs: await collectSignOffs(transaction, actor, candidate, draft),
      problemDocument: JSON.stringify(found.problem),
      planDocument: JSON.stringify(found.plan),
      patternDocument: JSON.stringify(draft.pattern),
    };
    const hash = cycleHash(cycle);
    await transaction.publishedCycle.createMany({ data: { ...cycle, hash } });
    const { id, sequence, season, planId, signOffs, supersedesId, continuesId } = cycle;
    await record({
      action: 'cyclePublish',
      entityType: 'PublishedCycle',
      entityId: id,
      after: {
        ...{ sequence, season, planId, signOffs, supersedesId, hash },
        startsOn: showDay(input.startsOn),
        ...(continuesId && { continuesId }),
        ...(found.violations.length > 0 && { acceptedViolations: found.violations.length }),
      },
    });
    const privacy = recordsOnPublishing(archive, now.scenario.id, now.current);
    await addRecords(transaction, actor, archive, privacy);
    return { candidate, draft };
  });
  const warnings = await draftWarnings(db, candidate, draft, compareDates(draft));
  return { ...(await requireCycle(db, actor, draft.validity.cycle.id)), warnings };
}

async function collectSignOffs(
  transaction: Transaction,
  { name: actorName, accountId }: Actor,
  { stored, rights }: Candidate,
  { depotsToSign }: Draft,
): Promise<KeptSignOff[]> {
  const given = await standingSignOffs(transaction, [stored.id]);
  const signOffs = depotsToSign.map(({ key: depotKey }) => {
    const own = given.find((signOff) => signOff.depotKey === depotKey);
    const signer = own ?? { actorName, accountId, signedAt: new Date() };
    return {
      depotKey,
      actorName: signer.actorName,
      accountId: signer.accountId,
      signedAt: signer.signedAt.toISOString(),
      byPublishing: !own,
    };
  });
  const depotKeys = signOffs.filter((one) => one.byPublishing).map((one) => one.depotKey);
  if (depotKeys.length === 0 || rights.role === 'ADMINISTRATOR') return signOffs;
  throw forbidden('planId', publishingReasons.LACKS_SIGN_OFF({ depotKeys }));
}
