import { useState, type ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { Notice } from '../../ui/notice';
import { toast } from '../../ui/toast';
import { handOver, type Feed } from './feeds';
import { useMembers } from './member';
import { plansFor } from './standing';

const useTexts = translated({
  en: {
    handOn: 'Hand on',
    title: (name: string) => `Hand on the calendar “${name}”`,
    about: 'A calendar keeps its address, so the driver need do nothing.',
    owner: 'New owner',
    nobody: 'Nobody for now',
    done: 'The calendar has a new owner.',
  },
  nb: {
    handOn: 'Overfør',
    title: (name) => `Overfør kalenderen «${name}»`,
    about: 'Kalenderen beholder adressen sin, så sjåføren trenger ikke å gjøre noe.',
    owner: 'Ny eier',
    nobody: 'Ingen foreløpig',
    done: 'Kalenderen har fått ny eier.',
  },
});

interface OwnerFieldProps {
  feeds: Feed[];
  /** A member's id, or empty. */
  value: string;
  onChange: (memberId: string) => void;
  isRequired?: boolean;
}

/** Offers the other members who plan for the depots of all these feeds. */
function OwnerField({ feeds, value, onChange, isRequired }: OwnerFieldProps): ReactNode {
  const texts = useTexts();
  const candidates = useMembers().data?.filter((member) =>
    feeds.every(
      (feed) => feed.owner?.id !== member.id && plansFor(member, feed.responsibleDepotKey),
    ),
  );
  return (
    <Field label={texts.owner} hint={texts.about}>
      <select value={value} required={isRequired} onChange={({ target }) => onChange(target.value)}>
        <option value="">{isRequired ? '' : texts.nobody}</option>
        {candidates?.map(({ id, account }) => (
          <option key={id} value={id}>
            {account.name}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** Warns of the feeds that a change to their owner affects, and asks who is to take them over. */
export function AffectedFeeds({ title, ...field }: OwnerFieldProps & { title: string }): ReactNode {
  if (field.feeds.length === 0) return null;
  return (
    <>
      <Notice tone="warning" title={title}>
        {field.feeds.map(({ id, name }) => (
          <p key={id}>{name}</p>
        ))}
      </Notice>
      <OwnerField {...field} />
    </>
  );
}

export function HandOverButton({ feed }: { feed: Feed }): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const [ownerId, setOwnerId] = useState<string>();
  const close = (): void => {
    action.clear();
    setOwnerId(undefined);
  };
  const submit = async (memberId: string): Promise<void> => {
    if (!(await action.run(() => handOver([feed], memberId)))) return;
    toast(texts.done);
    close();
  };
  return (
    <>
      <Button aria-label={`${texts.handOn}: ${feed.name}`} onClick={() => setOwnerId('')}>
        {texts.handOn}
      </Button>
      {ownerId !== undefined && (
        <FormDialog
          title={texts.title(feed.name)}
          action={action}
          submitLabel={texts.handOn}
          onSubmit={() => submit(ownerId)}
          onClose={close}
        >
          <OwnerField feeds={[feed]} value={ownerId} onChange={setOwnerId} isRequired />
        </FormDialog>
      )}
    </>
  );
}
