import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';
import { send } from '../../../api/request';

export interface NewService {
  /** Empty: as its first scenario. */
  name: string;
  timeZone: string;
  locale: string;
}

/** The service that a new scenario goes into. */
export type Owner = { serviceId: string } | NewService;

const CREATE = graphql(
  `
    mutation FirstServiceCreate($input: ServiceCreateInput!) {
      payload: serviceCreate(input: $input) {
        service {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const UPDATE = graphql(
  `
    mutation FirstServiceSettle($input: ServiceUpdateInput!) {
      payload: serviceUpdate(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

/** For the input of an import, which makes a new service in the same transaction. */
export const ownerInput = (owner: Owner): { serviceId: string } | Omit<NewService, 'name'> =>
  'serviceId' in owner ? owner : { timeZone: owner.timeZone, locale: owner.locale };

export async function createService(
  owner: NewService,
  scenarioName: string,
): Promise<ResultOf<typeof CREATE>['payload']> {
  const input = { ...owner, name: owner.name.trim() || scenarioName };
  return (await send(CREATE, { input })).payload;
}

/** An import names its new service after the scenario, and a workbook has settings of its own. */
export async function settleService(
  { name, ...settings }: NewService,
  { id, version }: { id: string; version: number },
): Promise<ResultOf<typeof UPDATE>['payload']> {
  const input = { serviceId: id, expectedVersion: version, name: name.trim() || undefined };
  return (await send(UPDATE, { input: { ...input, ...settings } })).payload;
}
