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
  /** Only a driver has them. */
  vehicleKeys: string[] | null;
}

export const plansFor = ({ role, depotKeys }: Standing, depotKey: string): boolean =>
  (role === 'PLANNER' || role === 'ADMINISTRATOR') && (depotKeys?.includes(depotKey) ?? true);

/** The name of each, by its key. */
export type Fleet = Record<'depots' | 'vehicles', Map<string, string>>;

export const useRoleNames = translated<Record<Role, string>>({
  en: { PLANNER: 'Planner', DRIVER: 'Driver', AUDITOR: 'Auditor', ADMINISTRATOR: 'Administrator' },
  nb: {
    PLANNER: 'Planlegger',
    DRIVER: 'Sjåfør',
    AUDITOR: 'Revisor',
    ADMINISTRATOR: 'Administrator',
  },
});

const useTexts = translated({
  en: {
    role: 'Role',
    PLANNER: 'Edits, solves, signs off and publishes.',
    AUDITOR: 'Reads everything but contact details, and changes nothing.',
    ADMINISTRATOR: 'Plans for every depot, and manages members and settings.',
    plansFor: 'Plans for',
    everyDepot: 'All depots',
    DRIVER: 'Sees the runs of some vehicles on a phone, and reports on their visits.',
    drives: 'Drives',
  },
  nb: {
    role: 'Rolle',
    PLANNER: 'Redigerer, beregner, godkjenner og publiserer.',
    AUDITOR: 'Leser alt unntatt kontaktopplysninger, og endrer ingenting.',
    ADMINISTRATOR: 'Planlegger for alle baser, og styrer medlemmer og innstillinger.',
    plansFor: 'Planlegger for',
    everyDepot: 'Alle baser',
    DRIVER: 'Ser turene til noen busser på mobilen, og rapporterer besøkene.',
    drives: 'Kjører',
  },
});

const FLEET = graphql(`
  query FleetOfService($id: ID!, $after: String) {
    service(id: $id) {
      scenarios(first: 20, after: $after) {
        nodes {
          vehicles(first: 1000) {
            nodes {
              key
              name
            }
          }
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

/** Those of all the service's scenarios, as a right to one holds in each. */
export function useFleet(): Loadable<Fleet> {
  const { id } = useService();
  const read = async (): Promise<Fleet> => {
    const scenarios = await everyPage(
      async (after) => (await ask(FLEET, { id, after })).service?.scenarios,
    );
    const namesOf = (kind: keyof Fleet): Map<string, string> =>
      new Map(
        scenarios.flatMap((one) => one[kind].nodes.map(({ key, name }) => [key, name] as const)),
      );
    return { depots: namesOf('depots'), vehicles: namesOf('vehicles') };
  };
  return useLoad(id, read, { changesWith: ['Depot', 'Vehicle', 'Scenario'] });
}

/** "Planner · Drammen and Gol" */
export function useStandingText({ depots, vehicles }: Fleet): (standing: Standing) => string {
  const [texts, roles, formats] = [useTexts(), useRoleNames(), useFormats()];
  return ({ role, depotKeys, vehicleKeys }) => {
    if (vehicleKeys)
      return `${roles[role]} · ${formats.list(vehicleKeys.map((key) => vehicles.get(key) ?? key))}`;
    if (role !== 'PLANNER') return roles[role];
    const names = depotKeys?.map((key) => depots.get(key) ?? key);
    return `${roles[role]} · ${names ? formats.list(names) : texts.everyDepot}`;
  };
}

interface Props {
  fleet: Fleet;
  value: Standing;
  onChange: (standing: Standing) => void;
}

export function StandingFields({ fleet, value, onChange }: Props): ReactNode {
  const texts = useTexts();
  const roles = useRoleNames();
  const { role, depotKeys, vehicleKeys } = value;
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
            onChange={() =>
              onChange({
                role: choice,
                depotKeys: null,
                vehicleKeys: choice === 'DRIVER' ? [] : null,
              })
            }
          >
            {roles[choice]}
            <br />
            <span className="muted small">{texts[choice]}</span>
          </Choice>
        ))}
      </fieldset>
      {role === 'PLANNER' && (fleet.depots.size > 0 || depotKeys) && (
        <fieldset>
          <legend>{texts.plansFor}</legend>
          <Choice
            checked={depotKeys === null}
            onChange={() => onChange({ ...value, depotKeys: depotKeys ? null : [] })}
          >
            {texts.everyDepot}
          </Choice>
          <KeyChoices
            names={fleet.depots}
            chosen={depotKeys ?? []}
            onChange={(keys) => onChange({ ...value, depotKeys: keys })}
          />
        </fieldset>
      )}
      {vehicleKeys && (
        <fieldset>
          <legend>{texts.drives}</legend>
          <KeyChoices
            names={fleet.vehicles}
            chosen={vehicleKeys}
            onChange={(keys) => onChange({ ...value, vehicleKeys: keys })}
          />
        </fieldset>
      )}
    </>
  );
}

function KeyChoices({
  names,
  chosen,
  onChange,
}: {
  names: Map<string, string>;
  chosen: string[];
  onChange: (keys: string[]) => void;
}): ReactNode {
  // One that has since been deleted is listed too, so that it can be unticked.
  return [...new Set([...names.keys(), ...chosen])].map((key) => (
    <Choice
      key={key}
      checked={chosen.includes(key)}
      onChange={({ target }) =>
        onChange(target.checked ? [...chosen, key] : chosen.filter((other) => other !== key))
      }
    >
      {names.get(key) ?? key}
    </Choice>
  ));
}
