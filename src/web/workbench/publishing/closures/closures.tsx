import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Field } from '../../../ui/field';
import { useService } from '../../shell/service';
import { NoticeField, ReasonField } from '../amendment';
import { todayIn } from '../dates';
import type { PublishedNames } from '../published-names';
import { EntryDialog, EntryList, PeriodFields } from './entry';
import {
  createClosure,
  createNotice,
  endNotice,
  liftClosure,
  useClosures,
  useNotices,
} from './operations';
import { ScopeField, useScopeText, type Scope } from './scope';

const useTexts = translated({
  en: {
    closures: {
      title: 'Closures',
      none: 'Nothing is closed.',
      add: 'Close some dates',
      save: 'Cancel the visits',
      saved: 'The dates are closed.',
      end: 'Lift',
      endQuestion: 'Lift this closure?',
      ended: 'The closure is lifted.',
    },
    notices: {
      title: 'Notices',
      none: 'There are no notices.',
      add: 'Put out a notice',
      save: 'Publish the notice',
      saved: 'The notice is public.',
      end: 'Take down',
      endQuestion: 'Take this notice down?',
      ended: 'The notice is taken down.',
    },
    told: 'The public is told',
    text: 'Text',
    textHint: 'Anyone can read it, from now until the last date. It cancels nothing.',
  },
  nb: {
    closures: {
      title: 'Stenginger',
      none: 'Ingenting er stengt.',
      add: 'Steng noen datoer',
      save: 'Innstill besøkene',
      saved: 'Datoene er stengt.',
      end: 'Opphev',
      endQuestion: 'Vil du oppheve denne stengingen?',
      ended: 'Stengingen er opphevet.',
    },
    notices: {
      title: 'Meldinger',
      none: 'Det er ingen meldinger.',
      add: 'Legg ut en melding',
      save: 'Publiser meldingen',
      saved: 'Meldingen er publisert.',
      end: 'Ta ned',
      endQuestion: 'Vil du ta ned denne meldingen?',
      ended: 'Meldingen er tatt ned.',
    },
    told: 'Melding til publikum',
    text: 'Tekst',
    textHint: 'Alle kan lese den, fra nå til siste dato. Den innstiller ingenting.',
  },
});

export interface ListProps {
  names: PublishedNames;
  /** Also those that are past, or were ended. */
  all: boolean;
}

export function Closures({ names, all }: ListProps): ReactNode {
  const texts = useTexts();
  const [isAdding, setIsAdding] = useState(false);
  return (
    <>
      <EntryList
        words={texts.closures}
        entries={useClosures(all)}
        subjectOf={useScopeText(names)}
        detailsOf={({ reason, notice }) => (
          <>
            <p>{reason}</p>
            {notice && notice !== reason && (
              <p className="small">
                {texts.told}: {notice}
              </p>
            )}
          </>
        )}
        onAdd={() => setIsAdding(true)}
        end={liftClosure}
      />
      {isAdding && <NewEntry isClosure names={names} onClose={() => setIsAdding(false)} />}
    </>
  );
}

export function Notices({ names, all }: ListProps): ReactNode {
  const texts = useTexts();
  const [isAdding, setIsAdding] = useState(false);
  return (
    <>
      <EntryList
        words={texts.notices}
        entries={useNotices(all)}
        subjectOf={useScopeText(names)}
        detailsOf={({ text }) => <p>{text}</p>}
        onAdd={() => setIsAdding(true)}
        end={endNotice}
      />
      {isAdding && <NewEntry names={names} onClose={() => setIsAdding(false)} />}
    </>
  );
}

function NewEntry(props: {
  isClosure?: boolean;
  names: PublishedNames;
  onClose: () => void;
}): ReactNode {
  const { isClosure, names, onClose } = props;
  const texts = useTexts();
  const { id: serviceId, timeZone } = useService();
  const [period, setPeriod] = useState({ from: todayIn(timeZone), to: todayIn(timeZone) });
  const [scope, setScope] = useState<Scope>({});
  const [reason, setReason] = useState('');
  const [text, setText] = useState('');
  const input = { serviceId, ...period, ...scope };
  return (
    <EntryDialog
      words={isClosure ? texts.closures : texts.notices}
      save={() =>
        isClosure
          ? createClosure({ ...input, reason, notice: text.trim() || null })
          : createNotice({ ...input, text })
      }
      onClose={onClose}
    >
      <PeriodFields value={period} onChange={setPeriod} />
      <ScopeField names={names} value={scope} onChange={setScope} />
      {isClosure ? (
        <>
          <ReasonField value={reason} onChange={setReason} />
          <NoticeField value={text} onChange={setText} />
        </>
      ) : (
        <Field label={texts.text} hint={texts.textHint}>
          <input value={text} onChange={({ target }) => setText(target.value)} required />
        </Field>
      )}
    </EntryDialog>
  );
}
