import type { Kind } from '../../planning/exporting/kinds.js';
import type { GivenOptions } from '../../planning/exporting/options.js';

/** What the command was asked for. */
export interface Order {
  kind: Kind;
  /** As it was typed. */
  kindName: string;
  options: GivenOptions;
}
