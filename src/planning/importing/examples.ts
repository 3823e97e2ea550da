import { readFile } from 'node:fs/promises';
import { parseProblem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import { documentOfProblem } from '../../files/document/from-problem.js';
import { packagePath } from '../../package-root.js';
import { OPERATOR } from '../actor.js';
import { createService } from '../services.js';
import { storeProblem } from './problem.js';

const EXAMPLES = ['drammen', 'southern', 'county'];

/** Loads the examples once in a database's life, so that they stay away if they are deleted. */
export async function loadExamples(db: Database): Promise<void> {
  await db.$transaction(async (transaction) => {
    // A second process waits on this key until the first has committed, and then skips.
    const step = { data: { name: 'examples' }, skipDuplicates: true };
    if ((await transaction.setupStep.createMany(step)).count === 0) return;

    const service = await createService(transaction, OPERATOR, { name: 'Buskerud (examples)' });
    for (const name of EXAMPLES) {
      const text = await readFile(packagePath('examples', `${name}.json`), 'utf8');
      const problem = parseProblem(JSON.parse(text));
      await storeProblem(transaction, OPERATOR, service.id, problem, documentOfProblem(problem));
    }
  });
}
