import { EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { ask, everyPage, send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { ConfirmButton } from '../../ui/confirm-button';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { Empty, Loaded } from '../../ui/loaded';
import { Card, Page } from '../../ui/page';
import { toast } from '../../ui/toast';
import { useRights, useService } from '../shell/service';
import { useCycles } from './cycle';
import { usePublishedNames } from './published-names';

const useTexts = translated({
  en: {
    title: 'Hidden stops',
    about:
      'The public sees none of these, whatever any cycle or scenario says. They are still visited.',
    none: 'No stop is hidden',
    stop: 'Stop',
    by: 'Hidden by',
    hide: 'Hide a stop',
    choose: 'Choose…',
    hideHint: 'It leaves the public page, calendars and files at once, for past dates too.',
    hideNow: 'Hide it',
    hidden: 'The stop is hidden.',
    show: 'Show again',
    question: (name: string) => `Show ${name} to the public again?`,
    effect:
      'Its name, position and dates become public, in each cycle that was published with it as public.',
    shown: 'The stop is no longer hidden.',
  },
  nb: {
    title: 'Skjulte stopp',
    about:
      'Publikum ser ingen av disse, uansett hva en syklus eller et scenario sier. De får fortsatt besøk.',
    none: 'Ingen stopp er skjult',
    stop: 'Stopp',
    by: 'Skjult av',
    hide: 'Skjul et stopp',
    choose: 'Velg …',
    hideHint:
      'Det forsvinner straks fra den offentlige siden, kalendere og filer, også for tidligere datoer.',
    hideNow: 'Skjul det',
    hidden: 'Stoppet er skjult.',
    show: 'Vis igjen',
    question: (name) => `Vil du vise ${name} for publikum igjen?`,
    effect:
      'Navn, posisjon og datoer blir offentlige, i hver syklus som ble publisert med stoppet som offentlig.',
    shown: 'Stoppet er ikke lenger skjult.',
  },
});

const HIDDEN = graphql(`
  query HiddenStops($serviceId: ID!, $after: String) {
    service(id: $serviceId) {
      hiddenStops(after: $after) {
        nodes {
          lenderKey
          name
          hiddenBy
          hiddenAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const HIDE = graphql(
  `
    mutation StopHide($input: StopHideInput!) {
      payload: stopHide(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const SHOW = graphql(
  `
    mutation StopShow($input: StopShowInput!) {
      payload: stopShow(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function HiddenStopsPage(): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const { id: serviceId, timeZone } = useService();
  const { plans } = useRights();
  const [isHiding, setIsHiding] = useState(false);
  const stops = useLoad(serviceId, () =>
    everyPage(async (after) => (await ask(HIDDEN, { serviceId, after })).service?.hiddenStops),
  );
  const hide = plans && (
    <Button icon={EyeOff} onClick={() => setIsHiding(true)}>
      {texts.hide}
    </Button>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={hide} width="narrow">
      <Loaded from={stops}>
        {(all) => (
          <Card>
            {all.length === 0 && <Empty icon={EyeOff} title={texts.none} />}
            {all.map(({ lenderKey, name, hiddenBy, hiddenAt }) => (
              <div key={lenderKey} className="row apart">
                <div>
                  <strong>{name}</strong>
                  <p className="muted small">
                    {texts.by} {hiddenBy}, {hiddenAt && formats.instant(hiddenAt, timeZone)}
                  </p>
                </div>
                {plans && (
                  <ConfirmButton
                    look="quiet"
                    label={texts.show}
                    subject={name}
                    question={texts.question(name)}
                    done={texts.shown}
                    work={async () =>
                      (await send(SHOW, { input: { serviceId, lenderKey } })).payload
                    }
                  >
                    <p>{texts.effect}</p>
                  </ConfirmButton>
                )}
              </div>
            ))}
          </Card>
        )}
      </Loaded>
      {isHiding && <HideDialog onClose={() => setIsHiding(false)} />}
    </Page>
  );
}

function HideDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [texts, formats, action] = [useTexts(), useFormats(), useAction()];
  const serviceId = useService().id;
  const [lenderKey, setLenderKey] = useState('');
  // Every cycle's, since the public can still look up a stop that is no longer served.
  const cycleIds = (useCycles().data ?? []).map(({ id }) => id).reverse();
  const lenders = [...(usePublishedNames(cycleIds).data?.lender ?? [])];
  const hide = async (): Promise<void> => {
    const input = { serviceId, lenderKey };
    if (!(await action.run(async () => (await send(HIDE, { input })).payload))) return;
    toast(texts.hidden);
    onClose();
  };
  return (
    <FormDialog
      title={texts.hide}
      action={action}
      submitLabel={texts.hideNow}
      onSubmit={hide}
      onClose={onClose}
    >
      <Field label={texts.stop} hint={texts.hideHint}>
        <select value={lenderKey} onChange={({ target }) => setLenderKey(target.value)} required>
          <option value="">{texts.choose}</option>
          {lenders
            .sort(([, one], [, other]) => formats.compare(one, other))
            .map(([key, name]) => (
              <option key={key} value={key}>
                {name}
              </option>
            ))}
        </select>
      </Field>
    </FormDialog>
  );
}
