import type { ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Badge, Problems } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { useRights, useService } from '../../shell/service';
import type { CandidatePlan, Depot } from './candidate';

const useTexts = translated({
  en: {
    title: 'Sign-offs',
    about:
      'A sign-off holds for this version. After any edit, each depot signs again. So does a depot whose lender is made public.',
    signed: 'Signed off',
    waiting: 'Not signed off',
    sign: 'Sign off',
    takeBack: 'Take back',
    didSign: (depot: string) => `The plan is signed off for ${depot}.`,
    didTakeBack: (depot: string) => `The sign-off for ${depot} is taken back.`,
  },
  nb: {
    title: 'Godkjenninger',
    about:
      'En godkjenning gjelder denne versjonen. Etter en endring må hver base godkjenne på nytt. Det samme må en base når en av lånerne blir offentlig.',
    signed: 'Godkjent',
    waiting: 'Ikke godkjent',
    sign: 'Godkjenn',
    takeBack: 'Trekk tilbake',
    didSign: (depot) => `Planen er godkjent for ${depot}.`,
    didTakeBack: (depot) => `Godkjenningen for ${depot} er trukket tilbake.`,
  },
});

const SIGN = graphql(
  `
    mutation PlanSignOff($input: PlanSignOffInput!) {
      payload: planSignOff(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const TAKE_BACK = graphql(
  `
    mutation PlanSignOffRevoke($input: PlanSignOffInput!) {
      payload: planSignOffRevoke(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export interface Approval {
  plan: CandidatePlan;
  depots: Depot[];
  /** Whether the plan is valid and current. */
  isReady: boolean;
}

export function SignOffs({ depots, ...approval }: Approval): ReactNode {
  const texts = useTexts();
  return (
    <Card title={texts.title}>
      <ul className="bare stack tight">
        {depots.map((depot) => (
          <SignOff key={depot.key} depot={depot} {...approval} />
        ))}
      </ul>
      <p className="muted small">{texts.about}</p>
    </Card>
  );
}

function SignOff({ depot, plan, isReady }: Omit<Approval, 'depots'> & { depot: Depot }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { timeZone } = useService();
  const mayChange = useRights().plansFor(depot.key);
  const action = useAction();
  const signed = plan.signOffs.find(({ depotKey }) => depotKey === depot.key);
  const label = signed ? texts.takeBack : texts.sign;

  const toggle = async (): Promise<void> => {
    const input = { planId: plan.id, depotKey: depot.key };
    const isDone = await action.run(
      async () => (await send(signed ? TAKE_BACK : SIGN, { input })).payload,
    );
    if (isDone) toast((signed ? texts.didTakeBack : texts.didSign)(depot.name));
  };
  return (
    <li className="stack tight">
      <div className="row apart">
        <div className="row">
          <strong>{depot.name}</strong>
          {signed ? <Badge tone="good">{texts.signed}</Badge> : <Badge>{texts.waiting}</Badge>}
          {signed && (
            <span className="muted">
              {signed.actorName}, {formats.instant(signed.signedAt, timeZone)}
            </span>
          )}
        </div>
        {mayChange && (
          <Button
            look={signed ? 'quiet' : 'plain'}
            aria-label={`${label}: ${depot.name}`}
            disabled={!signed && !isReady}
            isBusy={action.isBusy}
            onClick={() => void toggle()}
          >
            {label}
          </Button>
        )}
      </div>
      <Problems problems={action.problems} />
    </li>
  );
}
