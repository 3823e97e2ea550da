import {
  asNew,
  draftOf,
  fieldsToSend,
  inputOf,
  rebased,
  valuesOf,
  withEdit,
} from '../../../../src/web/workbench/data/rows/draft.js';

const words = {};
const control = { read: (typed) => typed.trim() };
const fields = ['name', 'minutes', 'prize'].map((name) => ({ name, control }));
const opened = draftOf(
  'School',
  { name: 'School', minutes: '15', prize: '1' },
  { id: 'a', version: 1 },
);

const sent = (draft) => inputOf(valuesOf(draft, fields), fieldsToSend(draft, fields, words), words);

function afterTheirs(draft, changes) {
  const row = { id: 'a', version: draft.row.version + 1 };
  return rebased(draft, fields, { row, values: { ...draft.base, ...changes } }, words);
}

test('only what means something else than before is sent', () => {
  expect(sent(withEdit(withEdit(opened, 'name', 'School '), 'minutes', '20'))).toEqual({
    minutes: '20',
  });
});

test('a field that was touched and put back does not undo their change', () => {
  const draft = afterTheirs(withEdit(withEdit(opened, 'prize', '1'), 'minutes', '20'), {
    prize: '5',
  });
  expect(valuesOf(draft, fields)).toEqual({ name: 'School', minutes: '20', prize: '5' });
  expect(sent(draft)).toEqual({ minutes: '20' });
  expect(draft).toMatchObject({ row: { version: 2 }, changedByOthers: ['prize'] });
});

test('the choice of theirs outlasts a second conflict, and typing takes it back', () => {
  const first = afterTheirs(withEdit(opened, 'minutes', '20'), { minutes: '30' });
  const second = afterTheirs({ ...first, yielded: ['minutes'] }, { name: 'Academy' });
  expect(sent(second)).toEqual({});
  expect(second).toMatchObject({ edits: { minutes: '20' }, changedByOthers: ['name', 'minutes'] });
  expect(sent(withEdit(second, 'minutes', '25'))).toEqual({ minutes: '25' });
});

test('a deleted row is made again with all that its form held', () => {
  const draft = asNew(withEdit(opened, 'minutes', '20'), fields, {
    name: '',
    minutes: '',
    prize: '',
  });
  expect(draft.row).toBeUndefined();
  expect(sent(draft)).toEqual({ name: 'School', minutes: '20', prize: '1' });
});
