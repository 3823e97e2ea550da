import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR, WARNING } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { word } from '../../reasons/wording';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { toast } from '../../ui/toast';
import { readUpload, type Upload } from '../importing/file/upload';
import { useService } from '../shell/service';

const useTexts = translated({
  en: {
    title: 'Import reports',
    file: 'CSV or Excel file',
    hint: 'With the columns Date, Lender, and Outcome or Visitors, and perhaps Cause. Download the visits to get such a sheet.',
    dateOrder: 'Dates such as 3/4/2027',
    orders: { '': 'As the file shows', DAY_FIRST: '3 April', MONTH_FIRST: '4 March' },
    import: 'Import',
    row: (row: number) => `Row ${row}: `,
    done: (added: number, corrected: number, unchanged: number) =>
      `New reports: ${added}. Corrections: ${corrected}. Unchanged: ${unchanged}.`,
  },
  nb: {
    title: 'Importer rapporter',
    file: 'CSV- eller Excel-fil',
    hint: 'Med kolonnene Dato, Låner, og Utfall eller Besøkende, og gjerne Årsak. Last ned besøkene for å få et slikt ark.',
    dateOrder: 'Datoer som 3/4/2027',
    orders: { '': 'Slik filen viser', DAY_FIRST: '3. april', MONTH_FIRST: '4. mars' },
    import: 'Importer',
    row: (row) => `Rad ${row}: `,
    done: (added, corrected, unchanged) =>
      `Nye rapporter: ${added}. Rettelser: ${corrected}. Uendret: ${unchanged}.`,
  },
});

const IMPORT = graphql(
  `
    mutation VisitReportImport($input: VisitReportImportInput!) {
      payload: visitReportImport(input: $input) {
        visitReportImport {
          added
          corrected
          unchanged
        }
        warnings {
          ...Warning
        }
        userErrors {
          ...UserError
          row
        }
      }
    }
  `,
  [USER_ERROR, WARNING],
);

type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST' | '';

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const texts = useTexts();
  const serviceId = useService().id;
  const action = useAction();
  const [upload, setUpload] = useState<Promise<Upload>>();
  const [dateOrder, setDateOrder] = useState<DateOrder>('');
  const submit = (): Promise<boolean> =>
    action.run(async () => {
      if (!upload) return undefined;
      const input = {
        serviceId,
        file: (await upload).file,
        table: { dateOrder: dateOrder || null },
      };
      const {
        visitReportImport: done,
        warnings,
        userErrors,
      } = (await send(IMPORT, { input })).payload;
      if (done) {
        const cautions = warnings.slice(0, 1).map((warning) => word(warning));
        toast([texts.done(done.added, done.corrected, done.unchanged), ...cautions].join(' '));
        onClose();
      }
      return {
        userErrors: userErrors.map((error) => ({
          message: (error.row ? texts.row(error.row) : '') + word(error),
        })),
      };
    });
  return (
    <FormDialog
      title={texts.title}
      action={action}
      submitLabel={texts.import}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={texts.file} hint={texts.hint}>
        <input
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          required
          // So that a file which has been mended can be chosen again.
          onClick={({ currentTarget }) => (currentTarget.value = '')}
          onChange={({ target }) => setUpload(target.files?.[0] && readUpload(target.files[0]))}
        />
      </Field>
      <Field label={texts.dateOrder}>
        <select
          value={dateOrder}
          onChange={({ target }) => setDateOrder(target.value as DateOrder)}
        >
          {Object.entries(texts.orders).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </Field>
    </FormDialog>
  );
}
