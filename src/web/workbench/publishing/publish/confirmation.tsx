import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { reworded } from '../../../api/reword';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { FormDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import type { CandidatePlan } from './candidate';
import { Warnings } from './warnings';

const useTexts = translated({
  en: {
    question: (version: number, date: string) => `Publish version ${version} from ${date}?`,
    permanent:
      'The public page and its calendars show it at once, and it stays on record for good. You can withdraw it until it begins; after that, only amend its dates or publish another.',
    replaces: (dates: string) => `It replaces what is published from ${dates}.`,
    amendments: 'Cancellations and moves from that date on do not carry over. Make them again.',
    standsIn: (depots: string) => `You stand in for the sign-off of ${depots}. The record says so.`,
    conflict: 'Someone else has just published a cycle. Close this, and look at the date again.',
    publish: 'Publish',
    done: (date: string) => `Published from ${date}.`,
  },
  nb: {
    question: (version, date) => `Vil du publisere versjon ${version} fra ${date}?`,
    permanent:
      'Den offentlige siden og kalenderne viser den straks, og den blir stående i arkivet for alltid. Du kan trekke den tilbake fram til den starter. Deretter kan du bare endre datoer eller publisere en ny.',
    replaces: (dates) => `Den erstatter det som er publisert fra ${dates}.`,
    amendments:
      'Innstilte og flyttede turer og besøk fra og med den datoen følger ikke med. Legg inn endringene på nytt.',
    standsIn: (depots) => `Du godkjenner på vegne av ${depots}. Det blir loggført.`,
    conflict: 'Noen andre publiserte nettopp en syklus. Lukk dette og se på datoen igjen.',
    publish: 'Publiser',
    done: (date) => `Publisert fra ${date}.`,
  },
});

const PUBLISH = graphql(
  `
    mutation CyclePublish($input: CyclePublishInput!) {
      cyclePublish(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

/** What was on show when the planner asked to publish. */
export interface Order {
  plan: CandidatePlan;
  startsOn: string;
  /** The cycles that start on that date or later, by date. */
  replaced: Cycle[];
  /** The cycle that it takes over from. */
  follows?: Cycle;
  /** The names of the depots that have not signed off. */
  unsigned: string[];
}

export function Confirmation({ order, onClose }: { order: Order; onClose: () => void }): ReactNode {
  const { plan, startsOn, replaced, follows, unsigned } = order;
  const texts = useTexts();
  const formats = useFormats();
  const serviceId = useService().id;
  const [, navigate] = useLocation();
  const action = useAction();

  const publish = async (): Promise<void> => {
    const input = { planId: plan.id, startsOn, supersedesCycleId: replaced.at(-1)?.id };
    const isDone = await action.run(async () =>
      reworded((await send(PUBLISH, { input })).cyclePublish, {
        'CONFLICT startsOn': texts.conflict,
        'CONFLICT supersedesCycleId': texts.conflict,
      }),
    );
    if (!isDone) return;
    toast(texts.done(formats.date(startsOn)));
    navigate(`~/services/${serviceId}?from=${startsOn}`);
  };
  const dates = formats.list(replaced.map((cycle) => formats.date(cycle.startsOn)));
  return (
    <FormDialog
      title={texts.question(plan.version, formats.date(startsOn))}
      action={action}
      submitLabel={texts.publish}
      onSubmit={publish}
      onClose={onClose}
    >
      <p>{texts.permanent}</p>
      <Warnings plan={plan} />
      {(replaced.length > 0 || follows) && (
        <Notice tone="warning">
          {replaced.length > 0 && <p>{texts.replaces(dates)}</p>}
          <p>{texts.amendments}</p>
        </Notice>
      )}
      {unsigned.length > 0 && (
        <Notice tone="warning">{texts.standsIn(formats.list(unsigned))}</Notice>
      )}
    </FormDialog>
  );
}
