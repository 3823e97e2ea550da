import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { translated } from '../language/language';
import { Button } from './button';
import styles from './copy-field.module.css';
import { Dialog } from './dialog';
import { Field } from './field';
import { Notice } from './notice';

const useTexts = translated({
  en: {
    copy: 'Copy',
    copied: 'Copied',
    byHand: 'It is selected. Copy it with Ctrl+C.',
    once: 'Copy it now. It cannot be shown again.',
  },
  nb: {
    copy: 'Kopier',
    copied: 'Kopiert',
    byHand: 'Teksten er merket. Kopier den med Ctrl+C.',
    once: 'Kopier den nå. Den kan ikke vises igjen.',
  },
});

interface CopyFieldProps {
  label: string;
  value: string;
  hint?: string;
}

export function CopyField({ label, value, hint }: CopyFieldProps): ReactNode {
  const texts = useTexts();
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'byHand'>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome('copied');
    } catch {
      // A page that is served without TLS has no clipboard.
      input.current?.select();
      setOutcome('byHand');
    }
  };
  return (
    <div className={styles.copyField}>
      <Field label={label} hint={hint}>
        <input ref={input} readOnly value={value} onFocus={(event) => event.target.select()} />
      </Field>
      <Button
        icon={outcome === 'copied' ? Check : Copy}
        aria-label={`${texts.copy}: ${label}`}
        onClick={() => void copy()}
      >
        {texts.copy}
      </Button>
      <p role="status" className="small">
        {outcome && texts[outcome]}
      </p>
    </div>
  );
}

/** Hands over a secret of which the server keeps only the hash. */
export function SecretDialog(
  props: CopyFieldProps & { title: string; onClose: () => void },
): ReactNode {
  const { title, onClose, ...field } = props;
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="stack">
        <Notice tone="warning">{useTexts().once}</Notice>
        <CopyField {...field} />
      </div>
    </Dialog>
  );
}
