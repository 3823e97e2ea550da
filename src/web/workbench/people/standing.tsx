import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Choice } from '../../ui/field';
import { useService } from '../shell/service';

export type Role = ReturnType<typeof graphql.scalar<'Role'>>;

/** What someone may do in a service. Null depots: all of them. */
export interface Standing {
  role: Role;
  depotKeys: string[] | null;
}

export const plansFor = ({ role, depotKeys }: Standing, depotKey: string): boolean =>
  role !== 'AUDITOR' && (depotKeys?.includes(depotKey) ?? true);

/** The name of each depot, by its key. */
export type Depots = Map<string, string>;

export const useRoleNames = translated<Record<Role, string>>({
  en: { PLANNER: 'Planner', AUDITOR: 'Auditor', ADMINISTRATOR: 'Administrator' },
  nb: { PLANNER: 'Planlegger', AUDITOR: 'Revisor', ADMINISTRATOR: 'Administrator' },
});

const useTexts = translated({
  en: {
    role: 'Role',
    PLANNER: 'Edits, solves, signs off and publishes.',
    AUDITOR: 'Reads everything but contact details, and changes nothing.',
    ADMINISTRATOR: 'Plans for every depot, and manages members and settings.',
    plansFor: 'Plans for',
    everyDepot: 'All depots',
  },
  nb: {
    role: 'Rolle',
    PLANNER: 'Redigerer, beregner, godkjenner og publiserer.',
    AUDITOR: 'Leser alt unntatt kontaktopplysninger, og endrer ingenting.',
    ADMINISTRATOR: 'Planlegger for alle baser, og styrer medlemmer og innstillinger.',
    plansFor: 'Planlegger for',
    everyDepot: 'Alle baser',
  },
});

const DEPOTS = graphql(`
  query DepotsOfService($id: ID!, $after: String) {
    service(id: $id) {
      scenarios(first: 20, after: $after) {
        nodes {
          depots {
            nodes {
              key
              name
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** Those of all the service's scenarios, as a right to a depot holds in each. */
export function useDepots(): Loadable<Depots> {
  const { id } = useService();
  const read = async (): Promise<Depots> => {
    const scenarios = await everyPage(
      async (after) => (await ask(DEPOTS, { id, after })).service?.scenarios,
    );
    return new Map(
      scenarios.flatMap(({ depots }) => depots.nodes.map(({ key, name }) => [key, name] as const)),
    );
  };
  return useLoad(id, read, { changesWith: ['Depot', 'Scenario'] });
}

/** "Planner · Drammen and Gol" */
export function useStandingText(depots: Depots): (standing: Standing) => string {
  const [texts, roles, formats] = [useTexts(), useRoleNames(), useFormats()];
  return ({ role, depotKeys }) => {
    if (role !== 'PLANNER') return roles[role];
    const names = depotKeys?.map((key) => depots.get(key) ?? key);
    return `${roles[role]} · ${names ? formats.list(names) : texts.everyDepot}`;
  };
}

interface Props {
  depots: Depots;
  value: Standing;
  onChange: (standing: Standing) => void;
}

export function StandingFields({ depots, value, onChange }: Props): ReactNode {
  const texts = useTexts();
  const roles = useRoleNames();
  const { role, depotKeys } = value;
  // A depot that has since been deleted is listed too, so that it can be unticked.
  const keys = [...new Set([...depots.keys(), ...(depotKeys ?? [])])];
  const toggle = (key: string): void => {
    const others = depotKeys?.filter((other) => other !== key) ?? [];
    onChange({ role, depotKeys: depotKeys?.includes(key) ? others : [...others, key] });
  };
  return (
    <>
      <fieldset>
        <legend>{texts.role}</legend>
        {(Object.keys(roles) as Role[]).map((choice) => (
          <Choice
            key={choice}
            type="radio"
            name="role"
            checked={role === choice}
            onChange={() => onChange({ role: choice, depotKeys: null })}
          >
            {roles[choice]}
            <br />
            <span className="muted small">{texts[choice]}</span>
          </Choice>
        ))}
      </fieldset>
      {role === 'PLANNER' && keys.length > 0 && (
        <fieldset>
          <legend>{texts.plansFor}</legend>
          <Choice
            checked={depotKeys === null}
            onChange={() => onChange({ role, depotKeys: depotKeys ? null : [] })}
          >
            {texts.everyDepot}
          </Choice>
          {keys.map((key) => (
            <Choice
              key={key}
              checked={depotKeys?.includes(key) ?? false}
              onChange={() => toggle(key)}
            >
              {depots.get(key) ?? key}
            </Choice>
          ))}
        </fieldset>
      )}
    </>
  );
}
