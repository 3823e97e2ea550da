import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { translated } from '../../../language/language';
import { ConfirmButton } from '../../../ui/confirm-button';
import { ReasonField } from '../amendment';
import type { Cycle } from '../cycle';

const useTexts = translated({
  en: {
    withdraw: 'Withdraw',
    cycle: (sequence: number) => `cycle ${sequence}`,
    question: (cycle: string) => `Withdraw ${cycle}?`,
    effect: 'The timetable becomes what it would have been without it. This cannot be undone.',
    done: 'The cycle is withdrawn.',
  },
  nb: {
    withdraw: 'Trekk tilbake',
    cycle: (sequence) => `syklus ${sequence}`,
    question: (cycle) => `Vil du trekke tilbake ${cycle}?`,
    effect: 'Ruteplanen blir slik den ville vært uten denne syklusen. Dette kan ikke angres.',
    done: 'Syklusen er trukket tilbake.',
  },
});

const WITHDRAW = graphql(
  `
    mutation CycleWithdraw($input: CycleWithdrawInput!) {
      cycleWithdraw(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function Withdraw({ cycle: { id: cycleId, sequence } }: { cycle: Cycle }): ReactNode {
  const texts = useTexts();
  const [reason, setReason] = useState('');
  return (
    <ConfirmButton
      look="danger"
      label={texts.withdraw}
      subject={texts.cycle(sequence)}
      question={texts.question(texts.cycle(sequence))}
      done={texts.done}
      work={async () => (await send(WITHDRAW, { input: { cycleId, reason } })).cycleWithdraw}
    >
      <p>{texts.effect}</p>
      <ReasonField value={reason} onChange={setReason} />
    </ConfirmButton>
  );
}
