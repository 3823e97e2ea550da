import { LIMITS } from '../../limits.js';
import {
  adoptPlan,
  previewAdoption,
  type AdoptionPreview,
} from '../../planning/working-plan/adopt.js';
import { editWorkingPlan } from '../../planning/working-plan/edit.js';
import { lineOf, type PlanLink } from '../../planning/working-plan/history.js';
import { type VersionChange, versionChange } from '../../planning/working-plan/version-change.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { PlanComparisonType } from '../plans/comparison.js';
import { measureFields } from '../plans/measures.js';
import { PlanStatus, PlanType } from '../plans/plan.js';
import { EditInput, PlanPayload } from '../plans/plan-edit.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { ownSolvesOf, solveList } from './solve.js';

const VersionChangeType = builder.objectRef<VersionChange>('VersionChange').implement({
  description: 'What a version of the working plan did to the one before.',
  fields: (t) => ({
    addedLenderKeys: t.exposeStringList('added', { description: 'Who gained their visits.' }),
    removedLenderKeys: t.exposeStringList('removed', { description: 'Who lost them.' }),
    movedLenderKeys: t.exposeStringList('moved', { description: 'Who got another run or day.' }),
    retimedLenderKeys: t.exposeStringList('retimed', { description: 'Who got only another time.' }),
  }),
});

const WorkingPlanVersion = builder.objectRef<PlanLink>('WorkingPlanVersion').implement({
  description: "A step in a working plan's history.",
  fields: (t) => ({
    version: t.exposeInt('version', { description: 'Counted from 1.' }),
    createdBy: t.exposeString('createdBy', { description: 'The name of who made it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
    plan: t.field({
      type: PlanType,
      description: 'As it was then.',
      resolve: ({ id }, _, { load }) => load.plan(id),
    }),
    change: t.field({
      type: VersionChangeType,
      description: 'Since the version before.',
      async resolve({ id, parentId }, _, { load }) {
        const [plan, parent] = await Promise.all([
          load.plan(id),
          parentId ? load.plan(parentId) : undefined,
        ]);
        return versionChange(parent?.document, plan.document);
      },
    }),
    adopted: t.field({
      type: PlanType,
      nullable: true,
      description: 'The plan that was merged in. Null after an edit.',
      resolve: ({ sourceId }, _, { load }) => (sourceId ? load.plan(sourceId) : null),
    }),
  }),
});

const versionList = connectionOf(WorkingPlanVersion);

builder.objectFields(ScenarioType, (t) => ({
  workingPlan: t.field({
    type: PlanType,
    nullable: true,
    description: 'The one plan that all its planners share. Null until one is adopted.',
    resolve: ({ workingPlanId }, _, { load }) => (workingPlanId ? load.plan(workingPlanId) : null),
  }),
  workingPlanHistory: versionList(t, 'Newest first.', async ({ id, workingPlanId }, { load }) =>
    lineOf(await load.planLinksOf(id), workingPlanId),
  ),
  lastAdoptedAt: t.field({
    type: 'DateTime',
    nullable: true,
    description: "When a solve's plan was last taken into the working plan.",
    async resolve({ id, workingPlanId }, _, { load }) {
      const links = await load.planLinksOf(id);
      const solved = new Set(links.filter(({ solve }) => solve).map((link) => link.id));
      return lineOf(links, workingPlanId).find(({ sourceId }) => solved.has(sourceId ?? ''))
        ?.createdAt;
    },
  }),
  proposals: solveList(
    t,
    'The solves that have ended with a plan which nobody has adopted. Newest first.',
    async ({ id }, context) => {
      const [links, solves] = await Promise.all([
        context.load.planLinksOf(id),
        ownSolvesOf({ id }, context),
      ]);
      const adopted = new Set(links.map(({ sourceId }) => sourceId));
      return solves.filter(
        ({ finishedAt, planId }) => finishedAt && planId && !adopted.has(planId),
      );
    },
  ),
}));

const AdoptionPreviewType = builder.objectRef<AdoptionPreview>('AdoptionPreview').implement({
  description: 'The working plan as adopting a plan would leave it.',
  fields: (t) => ({
    status: t.expose('status', { type: PlanStatus, description: 'Under the rules as they stand.' }),
    prize: t.exposeInt('prize', { description: 'Of the optional lenders served.' }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', { description: 'Over all days.' }),
    ...measureFields(t, 'Over all days.'),
    comparison: t.expose('comparison', {
      type: PlanComparisonType,
      nullable: true,
      description: 'With the working plan as before. Null: there is none yet.',
    }),
  }),
});

builder.objectField(PlanType, 'adoptionPreview', (t) =>
  t.field({
    type: AdoptionPreviewType,
    description: 'What `planAdopt` would make of the working plan. Nothing is stored.',
    args: { expectedVersion: t.arg.int({ description: 'As for `planAdopt`.' }) },
    resolve: ({ id: planId }, { expectedVersion }, { db, actor }) =>
      answer(previewAdoption(db, actor, { planId, expectedVersion })),
  }),
);

defineMutation('workingPlanEdit', {
  description:
    'Edits the working plan. It merges with what others have done since to other runs; a change to ' +
    'the same run is a `CONFLICT`. A version that breaks a rule is kept as `INVALID`.',
  payload: PlanPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id({ required: true, description: 'Whose working plan.' }),
    expectedVersion: t.int({
      required: true,
      description: 'The version that you last read; 0 if there was none.',
    }),
    edits: t.field({
      type: [EditInput],
      required: true,
      description: `Made in order, ${LIMITS.planEdits} at most. With none, the plan is checked again, and so is current. Edits that change nothing make no new version.`,
    }),
  }),
  change: editWorkingPlan,
});

defineMutation('planAdopt', {
  description:
    "Merges a solve's plan, a draft or an earlier version into the working plan, and returns the " +
    'new version. You must plan for the depot of every run that it changes.',
  payload: PlanPayload,
  input: (t: InputBuilder) => ({
    planId: t.id({ required: true, description: 'The plan to adopt.' }),
    expectedVersion: t.int({
      description:
        'The version of the working plan that it is to replace. By default, the one that it was made from.',
    }),
  }),
  change: adoptPlan,
});
