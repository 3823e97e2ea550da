import { previewEdits, type EditPreview } from '../../planning/plans/preview.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { measureFields } from './measures.js';
import { PlanType, ViolationType } from './plan.js';
import { EditInput } from './plan-edit.js';

const EditPreviewType = builder.objectRef<EditPreview>('EditPreview').implement({
  description: 'A plan as some edits would leave it.',
  fields: (t) => ({
    prize: t.exposeInt('prize', { description: 'Of the optional lenders served.' }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', { description: 'Over all days.' }),
    ...measureFields(t, 'Over all days.'),
    violations: t.expose('violations', {
      type: [ViolationType],
      description: 'Every broken rule, also those that the plan breaks already.',
    }),
  }),
});

builder.objectField(PlanType, 'editPreview', (t) =>
  t.field({
    type: EditPreviewType,
    description: 'What `planEdit` would make of these edits. Nothing is stored.',
    args: { edits: t.arg({ type: [EditInput], required: true, description: 'Made in order.' }) },
    resolve: ({ id }, { edits }, { db, actor }) => answer(previewEdits(db, actor, id, edits)),
  }),
);
