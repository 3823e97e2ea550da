import type { ReactNode } from 'react';
import { Choice } from '../../../ui/field';
import { usePlanView } from '../editing/plan-view';
import type { NewPin, Pin } from '../editing/use-pins';

interface Props {
  label: string;
  pin: NewPin;
  /** Tells whether a pin of the same kind is about the same lender, run or night. */
  isSame: (pin: Pin) => boolean;
}

export function PinChoice({ label, pin, isSame }: Props): ReactNode {
  const { pins } = usePlanView();
  const present = pins.all.find((other) => other.kind === pin.kind && isSame(other));
  return (
    <Choice checked={present !== undefined} onChange={() => pins.toggle(present, pin)}>
      {label}
    </Choice>
  );
}
