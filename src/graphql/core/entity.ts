import type { FieldMap } from '@pothos/core';
import { matches, nameOf, sortByName } from '../../planning/text.js';
import type { BuilderTypes } from './builder.js';
import type { Context } from './context.js';

interface Entity {
  id: string;
  key: string;
  name: string | null;
  version: number;
}

export const DESCRIBE = {
  id: 'Unique in the whole database.',
  key: "The planner's own code, the id in files. It stays the same across scenarios and cycles.",
  name: 'The key, where no name was given.',
  version: 'Rises with each change. A change names the version that it was based on.',
};

/** The fields that every named row of a scenario has. */
export function entityFields<Shape extends Entity>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
): FieldMap {
  return {
    id: t.id({ description: DESCRIBE.id, resolve: ({ id }) => id }),
    key: t.string({ description: DESCRIBE.key, resolve: ({ key }) => key }),
    name: t.string({ description: DESCRIBE.name, resolve: nameOf }),
    version: t.int({ description: DESCRIBE.version, resolve: ({ version }) => version }),
  };
}

export const SEARCH = {
  description: 'Only those with each of these words in their name or key, in any case.',
};

/** Whether a value gets through a filter. One that is not given lets all through. */
export const passes = <Value>(filter: Value | null | undefined, value: Value): boolean =>
  (filter ?? value) === value;

/** Those that match the search, sorted in the language of a service. */
export async function byName<Item extends Entity>(
  { load }: Context,
  serviceId: string,
  items: Item[] | Promise<Item[]>,
  search?: string | null,
): Promise<Item[]> {
  const [{ locale }, all] = await Promise.all([load.service(serviceId), items]);
  return sortByName(
    all.filter(({ name, key }) => matches(search, name, key)),
    locale,
  );
}
