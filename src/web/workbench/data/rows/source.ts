import type { TadaDocumentNode } from 'gql.tada';
import { ask, everyPage, send, type Page } from '../../../api/request';
import { useLoad, type Loadable } from '../../../api/use-data';
import { useScenario } from '../../shell/scenario';
import type { Values } from '../controls/control';
import type { Mutation, Payload } from './kind';

export interface Source<Row> {
  noun: string;
  list: TadaDocumentNode<
    { scenario: { rows: Page<Row> } | null },
    { id: string; after?: string | null }
  >;
  /** The types that its rows show something of. */
  changesWith: string[];
}

export const readRows = <Row>({ list }: Source<Row>, id: string): Promise<Row[]> =>
  everyPage(async (after) => (await ask(list, { id, after })).scenario?.rows);

/** All of the scenario's rows of one kind, kept up to date. */
export function useRows<Row>(source: Source<Row>): Loadable<Row[]> {
  const { id } = useScenario();
  // An imported file is told of as one change to the scenario, whatever rows it touched.
  const changesWith = [...source.changesWith, 'Scenario'];
  return useLoad(id, () => readRows(source, id), { changesWith });
}

/** Several things that a page needs at once. */
export function allOf<Data extends object>(parts: {
  [Name in keyof Data]: Loadable<Data[Name]>;
}): Loadable<Data> {
  const entries = Object.entries<Loadable<unknown>>(parts);
  const all = entries.map(([, part]) => part);
  const data = Object.fromEntries(entries.map(([name, part]) => [name, part.data])) as Data;
  return {
    data: all.every((part) => part.data !== undefined) ? data : undefined,
    failure: all.find(({ failure }) => failure)?.failure,
    isLoading: all.some(({ isLoading }) => isLoading),
    retry: () => all.forEach(({ retry }) => retry()),
  };
}

/** The input is put together from a form's fields, so it is the server that checks its shape. */
export async function change<Row>(
  noun: string,
  mutation: Mutation<Row>,
  input: Values,
): Promise<Payload<Row>> {
  const type = noun[0].toUpperCase() + noun.slice(1);
  return (await send(mutation, { input: input as never }, [type])).payload;
}
