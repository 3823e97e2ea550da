import { useId, type ReactNode } from 'react';
import fieldStyles from '../../../ui/field.module.css';

interface GroupProps {
  label: string;
  hint?: string;
  error?: string;
  children: ReactNode;
}

/** As `Field`, for several inputs. */
export function Group({ label, hint, error, children }: GroupProps): ReactNode {
  const notesId = useId();
  return (
    <fieldset aria-describedby={notesId} data-invalid={error ? true : undefined}>
      <legend>{label}</legend>
      <div className={fieldStyles.field}>
        {children}
        <div id={notesId}>
          {hint && <p className="muted small">{hint}</p>}
          {error && (
            <p className={fieldStyles.error} role="alert">
              {error}
            </p>
          )}
        </div>
      </div>
    </fieldset>
  );
}
