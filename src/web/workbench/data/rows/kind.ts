import type { ComponentType } from 'react';
import type { TadaDocumentNode } from 'gql.tada';
import type { UserError } from '../../../api/graphql';
import type { Cause } from '../../../reasons/compose';
import type { Control, Values } from '../controls/control';

export interface Stored {
  id: string;
  version: number;
}

export interface Named extends Stored {
  key: string;
  name: string;
}

export interface Payload<Row> {
  row: Row | null;
  userErrors: UserError[];
  warnings?: Cause[];
}

export type Mutation<Row> = TadaDocumentNode<{ payload: Payload<Row> }, { input: never }>;

/** The API's side of a kind of row. */
export interface Operations {
  /** As the API has it: `lender` is of the type `Lender`, and is named by `lenderId`. */
  noun: string;
  create?: Mutation<Stored>;
  /** Its payload has whatever the form's fields read. */
  update?: Mutation<Stored>;
  remove?: Mutation<Stored>;
}

export interface FormField<Row = never> {
  /** In the mutations' input, and so in the paths of their errors. */
  name: string;
  label: string;
  hint?: string;
  control: Control;
  /** By default, the row's property of that name. */
  of?: (row: Row) => unknown;
  /** A new row's value. */
  initial?: unknown;
  /** What it holds in a new row, until something is typed in it. */
  suggest?: (values: Values) => unknown;
  /** Given once, when the row is made. */
  isFixed?: boolean;
  /** A field that is not shown is not sent. */
  isShown?: (values: Values) => boolean;
  /** Of the form's. By default, all of it. */
  width?: 'half' | 'third' | 'quarter';
}

export interface Section<Row> {
  title?: string;
  fields: FormField<Row>[];
}

export interface Column<Row> {
  id: string;
  label: string;
  text: (row: Row) => string;
  /** By default, it sorts by its text. */
  order?: (row: Row) => number;
  /** In rem. */
  width: number;
  isNumber?: boolean;
  /** For a value that says little, such as "Any". */
  isMuted?: (row: Row) => boolean;
}

/** All that the editor needs to know of a kind of row. */
export interface Form<Row> {
  operations: Operations;
  sections: Section<Row>[];
  /** Stands above the fields, and may fill some of them in. */
  Aid?: ComponentType<{ values: Values; onFill: (typed: Values) => void }>;
}

/** All that differs between the tables. */
export interface Kind<Row> extends Form<Row> {
  title: string;
  newTitle: string;
  /** After the name, which every table begins with. */
  columns: Column<Row>[];
  mayAdd: boolean;
  mayChange: (row: Row) => boolean;
}
