import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Database } from '../../src/db/client.js';
import { eventually } from '../support/database.js';
import { stopAll } from '../support/processes.js';

/** A data folder for one test file. Only its owner may enter it, which for root is the hard case. */
export function useDataFolder() {
  const parent = mkdtempSync(join(tmpdir(), 'bokbuss-'));
  const path = join(parent, 'my data');
  const pidFile = join(path, 'postgres', 'postmaster.pid');
  const postgresPid = () => (existsSync(pidFile) ? parseInt(readFileSync(pidFile, 'utf8')) : null);
  afterAll(async () => {
    await stopAll();
    // A test that fails may leave the PostgreSQL of a server that it killed.
    const orphan = postgresPid();
    if (orphan) process.kill(orphan, 'SIGQUIT');
    rmSync(parent, { recursive: true, force: true, maxRetries: 5 });
  });
  return { path, postgresPid };
}

/** The solve with its plan, once it has these fields. */
export function solveWhen(db: Database, id: string, fields: object) {
  return eventually(() =>
    db.solve.findFirst({ where: { id, ...fields }, include: { plan: true } }),
  );
}

export const ENDED = { finishedAt: { not: null } };
export const HAS_A_PLAN = { plan: { status: 'FEASIBLE' } };

export const statusOf = (url: string, headers = {}) =>
  fetch(url, { headers }).then(
    async (response) => (await response.arrayBuffer(), response.status),
    () => 'refused',
  );
