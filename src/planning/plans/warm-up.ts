// A thread imports this to edit an example, because an edit is several times slower until V8 has
// compiled its code.
import { readFileSync } from 'node:fs';
import { editPlan, findFits, parsePlan, parseProblem } from '../../../solver/index.js';
import { packagePath } from '../../package-root.js';

const readExample = (name: string): unknown =>
  JSON.parse(readFileSync(packagePath('examples', `${name}.json`), 'utf8'));

const problem = parseProblem(readExample('drammen'));
const plan = parsePlan(readExample('drammen.paper-plan'));
const stops = plan.runs.flatMap(({ days }) => days.flatMap((day) => day.stops));
stops.forEach(({ lender }, turn) => {
  const { run } = plan.runs[turn % plan.runs.length];
  editPlan(problem, plan, [{ kind: 'move', lender, run }]);
  findFits(problem, plan, lender);
});
