import { editPlan, findFits } from '../../../solver/index.js';
import { example, paperPlan } from '../../support/problems.js';

test.each([undefined, 2])(
  'no position beats the fits of a new lender with everyWeeks %s',
  (everyWeeks) => {
    const problem = example('drammen');
    problem.vehicles[0] = { ...problem.vehicles[0], maxAverageDay: problem.dayLength };
    problem.lenders.push({ id: 'new', place: problem.lenders[9].place, duration: 2, everyWeeks });
    const fits = findFits(problem, paperPlan(), 'new');
    expect(fits.length).toBeGreaterThan(0);
    expect(fits.map(({ cost }) => cost)).toEqual(
      fits.map(({ cost }) => cost).sort((a, b) => a - b),
    );

    for (const { run, days } of paperPlan().runs) {
      const costs = [...days[0].stops, undefined].flatMap((_, at) => {
        const edit = { kind: 'add', lender: 'new', run, position: at + 1 };
        const { plan } = editPlan(problem, paperPlan(), [edit]);
        return plan.status === 'feasible' ? plan.elapsed - 301 : [];
      });
      const fit = fits.find(({ visits }) => visits.some((visit) => visit.run === run));
      expect(fit?.cost ?? Infinity).toBe(Math.min(...costs));
    }
  },
);
