import type { ReactNode } from 'react';
import type { Depot } from './board';

// White text is readable on each, and the patterns tell them apart without colour.
const COLOURS = ['#0f6b73', '#ad4f0b', '#6b46a8', '#2b5fb4', '#a12f6b', '#4f6b18'];
const PATTERNS = [undefined, '7 4', '2 4', '10 4 2 4', '14 5'];

export const colourOf = ({ look }: Depot): string => COLOURS[look % COLOURS.length];
export const patternOf = ({ look }: Depot): string | undefined => PATTERNS[look % PATTERNS.length];

/** A piece of a depot's line on the map. */
export function DepotLine({ depot }: { depot: Depot }): ReactNode {
  return (
    <svg width={22} height={8} aria-hidden>
      <path
        d="M0 4h22"
        stroke={colourOf(depot)}
        strokeWidth={3}
        strokeDasharray={patternOf(depot)}
      />
    </svg>
  );
}
