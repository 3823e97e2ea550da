import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { FormDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useService } from '../../shell/service';
import type { CandidatePlan, PublishWarning } from './candidate';
import type { Start } from './start';
import { Warnings } from './warnings';

const useTexts = translated({
  en: {
    printed: (date: string) => `Publish the printed timetable from ${date}?`,
    question: (version: number, date: string) => `Publish version ${version} from ${date}?`,
    permanent:
      'The public page and its calendars show it at once, and it stays on record for good. You can withdraw it until it begins; after that, only amend its dates or publish another.',
    replaces: (dates: string) => `It replaces what is published from ${dates}.`,
    standsIn: (depots: string) => `You stand in for the sign-off of ${depots}. The record says so.`,
    publish: 'Publish',
    done: (date: string) => `Published from ${date}.`,
  },
  nb: {
    printed: (date) => `Vil du publisere den trykte ruteplanen fra ${date}?`,
    question: (version, date) => `Vil du publisere versjon ${version} fra ${date}?`,
    permanent:
      'Den offentlige siden og kalenderne viser den straks, og den blir stående i arkivet for alltid. Du kan trekke den tilbake fram til den starter. Deretter kan du bare endre datoer eller publisere en ny.',
    replaces: (dates) => `Den erstatter det som er publisert fra ${dates}.`,
    standsIn: (depots) => `Du godkjenner på vegne av ${depots}. Det blir loggført.`,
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
  start: Start;
  warnings: PublishWarning[];
  /** The names of the depots that have not signed off. */
  unsigned: string[];
}

export function Confirmation({ order, onClose }: { order: Order; onClose: () => void }): ReactNode {
  const { plan, start, warnings, unsigned } = order;
  const { replaced } = start;
  const { startsOn } = start.input;
  const texts = useTexts();
  const formats = useFormats();
  const serviceId = useService().id;
  const [, navigate] = useLocation();
  const action = useAction();

  const publish = async (): Promise<void> => {
    const input = { planId: plan.id, ...start.input };
    const isDone = await action.run(async () => (await send(PUBLISH, { input })).cyclePublish);
    if (!isDone) return;
    toast(texts.done(formats.date(startsOn)));
    navigate(`~/services/${serviceId}?from=${startsOn}`);
  };
  const dates = formats.list(replaced.map((cycle) => formats.date(cycle.startsOn)));
  return (
    <FormDialog
      title={
        plan.origin === 'PRINTED'
          ? texts.printed(formats.date(startsOn))
          : texts.question(plan.version, formats.date(startsOn))
      }
      action={action}
      submitLabel={texts.publish}
      onSubmit={publish}
      onClose={onClose}
    >
      <p>{texts.permanent}</p>
      <Warnings warnings={warnings} travelIsEstimated={plan.travelIsEstimated} />
      {replaced.length > 0 && <Notice tone="warning">{texts.replaces(dates)}</Notice>}
      {unsigned.length > 0 && (
        <Notice tone="warning">{texts.standsIn(formats.list(unsigned))}</Notice>
      )}
    </FormDialog>
  );
}
