import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { APPRAISAL_FILES, readAppraisalSource } from './appraisal-files.js';
import { exportFile, kindsIn, type Catalogue, type ExportedFile } from './catalogue.js';
import { CYCLE_FILES, readCycleSource } from './cycle-files.js';
import type { Kind, Label } from './kinds.js';
import type { GivenOptions } from './options.js';
import { PLAN_FILES, readPlanSource } from './plan-files.js';
import { readScenarioSource, SCENARIO_FILES } from './scenario-files.js';
import { readServiceSource, SERVICE_FILES } from './service-files.js';

interface Order {
  id: string;
  kind: Kind;
  options: GivenOptions;
  publicUrl?: string;
}

interface Owner {
  kinds: Kind[];
  export: (db: Database, actor: Actor, order: Order) => Promise<ExportedFile>;
}

const owner = <Source extends { label: Label }>(
  catalogue: Catalogue<Source>,
  read: (db: Database, actor: Actor, id: string) => Promise<Source>,
): Owner => ({
  kinds: kindsIn(catalogue),
  export: async (db, actor, { id, kind, options, publicUrl }) =>
    exportFile(catalogue, { ...(await read(db, actor, id)), publicUrl }, kind, options),
});

/** What a member can export from, by the routes and by the command alike. */
export const OWNERS = {
  scenario: owner(SCENARIO_FILES, readScenarioSource),
  plan: owner(PLAN_FILES, readPlanSource),
  cycle: owner(CYCLE_FILES, readCycleSource),
  appraisal: owner(APPRAISAL_FILES, readAppraisalSource),
  service: owner(SERVICE_FILES, readServiceSource),
};

export type OwnerName = keyof typeof OWNERS;
