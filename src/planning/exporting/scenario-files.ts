import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { exportWorkbook } from '../importing/sheets/export.js';
import { notFound } from '../refusal.js';
import { exportScenarios, findScenario } from '../scenarios/find.js';
import { jsonFile, type Catalogue } from './catalogue.js';
import type { Label } from './kinds.js';
import { writeTemplate } from './template.js';

interface ScenarioSource {
  db: Database;
  actor: Actor;
  id: string;
  serviceId: string;
  label: Label;
}

export const SCENARIO_FILES: Catalogue<ScenarioSource> = {
  WORKBOOK: {
    takes: [],
    write: async ({ db, actor, id }) => {
      const workbook = await exportWorkbook(db, actor, id);
      if (!workbook) throw notFound('scenarioId', 'scenario', id);
      return workbook;
    },
  },
  TEMPLATE: {
    takes: [],
    write: async ({ db, serviceId: id }) =>
      writeTemplate((await db.service.findUniqueOrThrow({ where: { id } })).locale),
  },
  PROBLEM: {
    takes: [],
    write: async ({ db, actor, id }) => {
      const exported = (await exportScenarios(db, actor, [id])).at(0);
      if (!exported) throw notFound('scenarioId', 'scenario', id);
      return jsonFile(exported.problem);
    },
  },
};

export async function readScenarioSource(
  db: Database,
  actor: Actor,
  id: string,
): Promise<ScenarioSource> {
  const scenario = await findScenario(db, actor, id);
  if (!scenario) throw notFound('scenarioId', 'scenario', id);
  return { db, actor, id, serviceId: scenario.serviceId, label: { words: [scenario.name] } };
}
