import { dayIn, showDay } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Appraisal, Service } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { findAppraisal, readOptions, referenceOf } from '../appraisals/read.js';
import { appraisalReasons } from '../appraisals/reasons.js';
import { notFound, refusal } from '../refusal.js';
import type { Catalogue } from './catalogue.js';
import type { Label } from './kinds.js';
import { onThread } from './on-thread.js';

interface AppraisalSource {
  db: Database;
  actor: Actor;
  appraisal: Appraisal;
  service: Service;
  label: Label;
}

export const APPRAISAL_FILES: Catalogue<AppraisalSource> = {
  OPTIONS: {
    takes: ['locale'],
    async write({ db, actor, appraisal, service }, { locale = service.locale }) {
      const options = await readOptions(db, actor, appraisal);
      const count = options.filter(({ hasEnded }) => !hasEnded).length;
      if (count > 0)
        throw refusal('CONFLICT', null, appraisalReasons.APPRAISAL_UNFINISHED({ count }));
      const { visits: _, standingCosts: __, ...reference } = referenceOf(appraisal);
      return onThread('writeOptionsPaper', {
        ...reference,
        kind: appraisal.kind,
        serviceName: service.name,
        locale,
        madeOn: dayIn(appraisal.createdAt, service.timeZone),
        options: options
          .filter(({ isDominated }) => !isDominated)
          .map(({ terms, hasEnded, outcome }) => ({ terms, hasEnded, outcome })),
      });
    },
  },
};

export const appraisalLabel = ({ name, timeZone }: Service, appraisal: Appraisal): Label => ({
  words: [name, showDay(dayIn(appraisal.createdAt, timeZone))],
  travelIsEstimated: referenceOf(appraisal).travelIsEstimated,
});

export async function readAppraisalSource(
  db: Database,
  actor: Actor,
  id: string,
): Promise<AppraisalSource> {
  const appraisal = await findAppraisal(db, actor, id);
  if (!appraisal) throw notFound('appraisalId', 'appraisal', id);
  const where = { scenarios: { some: { id: appraisal.scenarioId } } };
  const service = await db.service.findFirstOrThrow({ where });
  return { db, actor, appraisal, service, label: appraisalLabel(service, appraisal) };
}
