import { problemChanges } from '../../src/planning/plans/problem-changes.js';
import { valleyProblem } from '../support/problems.js';

function messagesAfter(change) {
  const changed = valleyProblem();
  change(changed);
  return problemChanges(valleyProblem(), changed).map(({ message }) => message);
}

test('what the solver does not read is no change', () => {
  const messages = messagesAfter((problem) => {
    problem.name = 'Renamed';
    Object.assign(problem.lenders[0], { name: 'Renamed', public: true, optional: false });
    Object.assign(problem.places[0], { lat: 60, lon: 9, municipality: 'Gol' });
    problem.lenders.reverse();
    problem.travel[1][3] = 99;
  });
  expect(messages).toEqual([]);
});

test.each([
  ['The lender "Hill School" changed: duration.', ({ lenders }) => lenders[0].duration++],
  ['The lender "cabin" was removed.', ({ lenders }) => lenders.pop()],
  ['The run "extra" was added.', ({ runs }) => runs.push({ ...runs[0], id: 'extra', weekday: 5 })],
  ['The vehicle "van" changed: maxDay.', ({ vehicles }) => delete vehicles[0].maxDay],
  ["The scenario's rules changed: dayLength.", (problem) => problem.dayLength--],
  ['The travel time from "km0" to "km2" changed.', ({ travel }) => (travel[0][2] = null)],
  [
    'The alternation of "cabin" and "farm" was added.',
    ({ alternating }) => alternating.push(['farm', 'cabin']),
  ],
  [
    'A time pin on "farm" was added.',
    (problem) => (problem.pins = [{ kind: 'time', lender: 'farm', start: 3 }]),
  ],
])('%s', (message, change) => expect(messagesAfter(change)).toEqual([message]));
