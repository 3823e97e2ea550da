import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { classes } from '../../ui/classes';
import styles from './importing.module.css';

const useTexts = translated({
  en: { reading: 'Reading the file…', blocked: 'Put the errors right first.' },
  nb: { reading: 'Leser filen …', blocked: 'Feilene må rettes først.' },
});

interface LastStepProps {
  label: string;
  /** What pressing the button will do. */
  about: string;
  /** While the preview on show is not of what has been chosen. */
  isStale: boolean;
  hasErrors: boolean;
  isNeedless?: boolean;
  isBusy: boolean;
  onPress: () => void;
  /** Why the last press stored nothing. */
  children: ReactNode;
}

/** The button that stores what is previewed. It stays in sight, unless it would cover errors. */
export function LastStep(props: LastStepProps): ReactNode {
  const { label, about, isStale, hasErrors, isNeedless, isBusy, onPress, children } = props;
  const texts = useTexts();
  return (
    <div className={classes('stack tight', styles.lastStep, !hasErrors && styles.inSight)}>
      {children}
      <div className={styles.press}>
        <p role="status">{isStale ? texts.reading : hasErrors ? texts.blocked : about}</p>
        <Button
          look="primary"
          disabled={!isStale && (hasErrors || isNeedless)}
          isBusy={isBusy || isStale}
          onClick={isStale ? undefined : onPress}
        >
          {label}
        </Button>
      </div>
    </div>
  );
}
