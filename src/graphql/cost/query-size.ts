import {
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Limits } from '../../limits.js';
import { LimitError, type LimitName } from './limit-error.js';

/** Validation compares every two repeats of a field, and prints their arguments to do so. */
const REPEAT_WITH_ARGUMENTS = 10;

/** A place in the answer, where the fields of one name merge. */
interface Slot {
  depth: number;
  /** Type references nest deeply, and graphql-js has its own rule for the rest. */
  isIntrospection: boolean;
  repeats: number;
  children: Map<string, Slot>;
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/**
 * Refuses a document that would be slow to validate or too large to run. It may be invalid in any
 * way. Fragments are written out, but only up to a limit, so one that doubles is refused as fast.
 */
export function limitSize(document: DocumentNode, limits: Limits): void {
  const fragments = fragmentsOf(document);
  const [open, used] = [new Set<FragmentDefinitionNode>(), new Set<FragmentDefinitionNode>()];
  const counts = { queryFields: 0, queryAliases: 0, queryFragments: 0 };

  const check = (limit: LimitName, found: number): void => {
    if (found > limits[limit]) throw new LimitError(limit, limits);
  };
  const count = (limit: keyof typeof counts): void => check(limit, ++counts[limit]);

  function walk({ selections }: SelectionSetNode, slot: Slot): void {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        walkField(selection, slot);
      } else {
        count('queryFragments');
        if (selection.kind === Kind.INLINE_FRAGMENT) walk(selection.selectionSet, slot);
        else walkFragment(fragments.get(selection.name.value), slot);
      }
    }
  }

  function walkField(field: FieldNode, parent: Slot): void {
    const name = (field.alias ?? field.name).value;
    const slot = parent.children.get(name) ?? slotUnder(parent, field);
    parent.children.set(name, slot);
    slot.repeats += field.arguments?.length ? REPEAT_WITH_ARGUMENTS : 1;

    count('queryFields');
    if (field.alias) count('queryAliases');
    check('fieldRepeats', slot.repeats);
    if (!slot.isIntrospection) check('queryDepth', slot.depth);
    if (field.selectionSet) walk(field.selectionSet, slot);
  }

  function walkFragment(fragment: FragmentDefinitionNode | undefined, slot: Slot): void {
    // An unknown fragment, or one inside itself, is for validation to name.
    if (!fragment || open.has(fragment)) return;
    open.add(fragment);
    used.add(fragment);
    walk(fragment.selectionSet, slot);
    open.delete(fragment);
  }

  for (const node of document.definitions) {
    if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, slotUnder());
  }
  // Validation looks at unused fragments too.
  for (const node of document.definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION && !used.has(node)) walkFragment(node, slotUnder());
  }
}

const slotUnder = (parent?: Slot, field?: FieldNode): Slot => ({
  depth: parent ? parent.depth + 1 : 0,
  isIntrospection: Boolean(parent?.isIntrospection || field?.name.value.startsWith('__')),
  repeats: 0,
  children: new Map(),
});
