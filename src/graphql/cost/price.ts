import {
  getNamedType,
  getNullableType,
  isCompositeType,
  isIntrospectionType,
  isListType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { getFieldDef } from 'graphql/execution/execute.js';
import { LIMITS } from '../../limits.js';
import { fragmentsOf } from './query-size.js';
import { weightOf } from './weights.js';

/** The guess at a list whose length the query does not give. */
const USUAL_LENGTH = 10;
/** The same, within one type of the schema: its fields, or their arguments. */
const USUAL_PARTS = 2;

interface Cost {
  /** Of what lies outside any list, and so is known before the query runs. */
  known: number;
  /** Of everything, if each page is full. */
  estimate: number;
}

export interface Price extends Cost {
  /** The known cost of one item, for each field that is a list. */
  items: Map<FieldNode, number>;
}

/** What an operation of a valid document costs. It has passed `limitSize`, so the walk is short. */
export function priceOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Record<string, unknown>,
): Price {
  const fragments = fragmentsOf(document);
  const items = new Map<FieldNode, number>();
  const variables = { ...defaultsOf(operation), ...given };

  /** @param page The size that a connection was asked for, which its lists take. */
  function costOf(set: SelectionSetNode, type: GraphQLCompositeType, page?: number): Cost {
    const total = { known: 0, estimate: 0 };
    for (const node of set.selections) {
      const part = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      if (!part) continue;
      const { known, estimate } =
        part.kind === Kind.FIELD
          ? costOfField(part, type, page)
          : costOf(part.selectionSet, typeNamed(part.typeCondition?.name.value) ?? type, page);
      total.known += known;
      total.estimate += estimate;
    }
    return total;
  }

  function costOfField(node: FieldNode, parent: GraphQLCompositeType, page?: number): Cost {
    const weight = weightOf(parent.name, node.name.value);
    const type = getFieldDef(schema, parent as never, node)?.type;
    const inner = type && getNamedType(type);
    if (!node.selectionSet || !isCompositeType(inner)) return { known: weight, estimate: weight };

    const first = firstOf(node, variables);
    const isList = isListType(getNullableType(type));
    const { known, estimate } = costOf(node.selectionSet, inner, isList ? undefined : first);
    if (!isList) return { known: weight + known, estimate: weight + estimate };
    if (isIntrospectionType(inner)) {
      // Its resolvers are graphql-js's own and cannot be metered, so the estimate is charged.
      const isAll = node.name.value === 'types';
      const cost = (isAll ? Object.keys(schema.getTypeMap()).length : USUAL_PARTS) * estimate;
      return { known: cost, estimate: cost };
    }
    items.set(node, known);
    return { known: weight, estimate: weight + (first ?? page ?? USUAL_LENGTH) * estimate };
  }

  const typeNamed = (name = ''): GraphQLCompositeType | undefined =>
    schema.getType(name) as GraphQLCompositeType | undefined;

  const root = schema.getRootType(operation.operation) as GraphQLCompositeType;
  return { ...costOf(operation.selectionSet, root), items };
}

function defaultsOf({ variableDefinitions = [] }: OperationDefinitionNode): object {
  return Object.fromEntries(
    variableDefinitions.map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );
}

function firstOf(field: FieldNode, variables: Record<string, unknown>): number | undefined {
  const argument = field.arguments?.find(({ name }) => name.value === 'first');
  const first = argument && valueFromASTUntyped(argument.value, variables);
  return typeof first === 'number' ? Math.min(Math.max(first, 0), LIMITS.pageSize) : undefined;
}
