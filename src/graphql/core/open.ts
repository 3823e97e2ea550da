import {
  separateOperations,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';

/** Spread it into a root field's options to serve callers with no token. No other field does. */
export const OPEN_TO_ALL = { extensions: { openToAll: true } };

/** Apollo keeps the documents that it has parsed, and walking one again costs a tenth of a request. */
const openOperations = new WeakMap<DocumentNode, Set<string | null>>();

/** Whether an operation of a valid document asks only for open root fields and the schema. */
export function isOpenToAll(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: string | null,
): boolean {
  const known = openOperations.get(document) ?? new Set();
  if (known.has(operationName)) return true;
  const roots: unknown[] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ];
  const types = new TypeInfo(schema);
  let isOpen = true;
  visit(
    separateOperations(document)[operationName ?? ''] ?? document,
    visitWithTypeInfo(types, {
      Field({ name }) {
        if (!roots.includes(types.getParentType()) || name.value.startsWith('__')) return;
        isOpen &&= types.getFieldDef()?.extensions.openToAll === true;
      },
    }),
  );
  if (isOpen) openOperations.set(document, known.add(operationName));
  return isOpen;
}
