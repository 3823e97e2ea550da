import type { ReactNode } from 'react';
import { classes } from '../../../ui/classes';
import { useWords } from '../words';
import { typedIn, withEdit } from './draft';
import styles from './editor.module.css';
import type { FormField, Section } from './kind';
import { errorAt } from './problems';
import type { Editing } from './use-editing';

interface RowFieldsProps {
  sections: Section<never>[];
  editing: Editing;
}

export function RowFields({ sections, editing }: RowFieldsProps): ReactNode {
  const words = useWords();
  const { draft, values, problems } = editing;
  const render = ({ name, label, hint, control }: FormField): ReactNode =>
    control.render({
      label,
      hint,
      values,
      typed: values[name],
      onChange: (typed) => editing.edit(name, typed),
      errorAt: (...part) => errorAt(problems, [name, ...part], words),
      stored: draft.row && {
        id: draft.row.id,
        onChange: (typed) =>
          editing.setDraft((latest) =>
            withEdit({ ...latest, base: { ...latest.base, [name]: typed } }, name, typed),
          ),
      },
    });
  return sections.map(({ title, fields }, index) => (
    <div key={index} className={styles.section}>
      {title && <h3>{title}</h3>}
      {fields
        .filter(({ isShown }) => isShown?.(values) ?? true)
        .map((field) => (
          <div key={field.name} className={classes(field.width && styles[field.width])}>
            {field.isFixed && draft.row ? (
              <fieldset disabled role="presentation">
                {render(field)}
              </fieldset>
            ) : (
              render(field)
            )}
          </div>
        ))}
    </div>
  ));
}

/** The same fields, only to be read. */
export function RowFacts<Row>({ fields, row }: { fields: FormField<Row>[]; row: Row }): ReactNode {
  const words = useWords();
  const values = typedIn(fields, row, words);
  return (
    <dl className={styles.facts}>
      {fields
        .filter(({ isShown }) => isShown?.(values) ?? true)
        .map(({ name, label, control }) => (
          <div key={name}>
            <dt className="muted small">{label}</dt>
            <dd>{control.show(values[name], words) || '–'}</dd>
          </div>
        ))}
    </dl>
  );
}
