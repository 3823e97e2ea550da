import type { SignOff } from '../../db/generated/client.js';
import { revokeSignOff, signOff } from '../../planning/publishing/sign-off.js';
import { builder } from '../core/builder.js';
import { settle } from '../core/payload.js';
import { PlanType } from '../plans/plan.js';
import { PlanPayload } from '../plans/plan-edit.js';

type Signed = Omit<SignOff, 'planId' | 'publicLenderKeys'> & { byPublishing?: boolean };

export const SignOffType = builder.objectRef<Signed>('SignOff').implement({
  description: "A depot's approval of one plan.",
  fields: (t) => ({
    depotKey: t.exposeString('depotKey', { description: 'Which depot approved.' }),
    actorName: t.exposeString('actorName', { description: 'Who signed for it.' }),
    signedAt: t.expose('signedAt', { type: 'DateTime', description: 'When.' }),
    byPublishing: t.boolean({
      description: 'The depot had not signed, and the administrator who published stood in for it.',
      resolve: ({ byPublishing }) => byPublishing ?? false,
    }),
  }),
});

builder.objectField(PlanType, 'signOffs', (t) =>
  t.field({
    type: [SignOffType],
    description:
      'Oldest first. An edit makes a new plan, which has none. One lapses while a lender of ' +
      'its depot is public that was not when it signed.',
    resolve: ({ id }, _, { load }) => load.signOffsOf(id),
  }),
);

const PlanSignOffInput = builder.inputType('PlanSignOffInput', {
  description: 'One depot and one plan.',
  fields: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    depotKey: t.string({ required: true, description: 'A depot that you plan for.' }),
  }),
});

builder.mutationFields((t) => ({
  planSignOff: t.field({
    type: PlanPayload,
    description: 'Approves a valid, current plan for one depot.',
    args: {
      input: t.arg({ type: PlanSignOffInput, required: true, description: 'What to sign.' }),
    },
    resolve: (_, { input }, context) => settle(context, signOff(context.db, context.actor, input)),
  }),
  planSignOffRevoke: t.field({
    type: PlanPayload,
    description: "Takes back a depot's approval. A cycle that is already published keeps it.",
    args: { input: t.arg({ type: PlanSignOffInput, required: true, description: 'Which one.' }) },
    resolve: (_, { input }, context) =>
      settle(context, revokeSignOff(context.db, context.actor, input)),
  }),
}));
