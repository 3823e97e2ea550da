import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../limits';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { REPORT_VISIT } from '../../api/visit-report';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import {
  useCauseNames,
  useDeliveryNames,
  useFindingText,
  type Finding,
  type MissedCause,
} from '../../language/outcomes';
import { word } from '../../reasons/wording';
import { Dialog, FormDialog } from '../../ui/dialog';
import { Choice, Field } from '../../ui/field';
import { toast } from '../../ui/toast';
import { useService } from '../shell/service';
import type { Visit } from './visit';

const useTexts = translated({
  en: {
    outcome: 'Outcome',
    visitors: 'Visitors',
    uncounted: 'Leave it empty if they were not counted.',
    cause: 'Cause',
    save: 'Report',
    saved: 'The visit is reported.',
    earlier: 'Reports so far. They are all kept, and the latest counts.',
  },
  nb: {
    outcome: 'Utfall',
    visitors: 'Besøkende',
    uncounted: 'La feltet stå tomt hvis de ikke ble talt.',
    cause: 'Årsak',
    save: 'Rapporter',
    saved: 'Besøket er rapportert.',
    earlier: 'Rapporter så langt. Alle tas vare på, og den siste gjelder.',
  },
});

interface Props {
  visit: Visit;
  mayReport: boolean;
  onClose: () => void;
}

export function ReportDialog({ visit, mayReport, onClose }: Props): ReactNode {
  const [texts, formats, names, causes] = [
    useTexts(),
    useFormats(),
    useDeliveryNames(),
    useCauseNames(),
  ];
  const { cycleId, runKey, plannedDate, lender, report } = visit;
  const action = useAction();
  const [outcome, setOutcome] = useState<Finding['outcome']>(report?.outcome ?? 'MADE');
  const [visitors, setVisitors] = useState(String(report?.visitors ?? ''));
  const [cause, setCause] = useState<MissedCause>(report?.cause ?? 'OTHER');
  const title = `${lender.name}, ${formats.date(visit.date)}`;
  if (!mayReport) {
    return (
      <Dialog title={title} onClose={onClose}>
        <History visit={visit} />
      </Dialog>
    );
  }
  const save = (): Promise<boolean> =>
    action.run(async () => {
      const finding =
        outcome === 'MADE' ? { visitors: visitors === '' ? null : Number(visitors) } : { cause };
      const input = { cycleId, runKey, plannedDate, lenderKey: lender.key, outcome, ...finding };
      const { payload } = await send(REPORT_VISIT, { input });
      if (payload.userErrors.length > 0) return payload;
      toast([texts.saved, ...payload.warnings.map((warning) => word(warning))].join(' '));
      onClose();
      return payload;
    });
  return (
    <FormDialog
      title={title}
      action={action}
      submitLabel={texts.save}
      onSubmit={save}
      onClose={onClose}
    >
      <fieldset>
        <legend>{texts.outcome}</legend>
        {(['MADE', 'MISSED'] as const).map((choice) => (
          <Choice
            key={choice}
            type="radio"
            name="outcome"
            checked={outcome === choice}
            onChange={() => setOutcome(choice)}
          >
            {names[choice]}
          </Choice>
        ))}
      </fieldset>
      {outcome === 'MADE' ? (
        <Field label={texts.visitors} hint={texts.uncounted}>
          <input
            type="number"
            min={0}
            max={LIMITS.visitors}
            value={visitors}
            onChange={({ target }) => setVisitors(target.value)}
          />
        </Field>
      ) : (
        <Field label={texts.cause}>
          <select value={cause} onChange={({ target }) => setCause(target.value as MissedCause)}>
            {Object.entries(causes).map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </Field>
      )}
      <History visit={visit} />
    </FormDialog>
  );
}

function History({ visit: { reports } }: { visit: Visit }): ReactNode {
  const [texts, formats, findingText] = [useTexts(), useFormats(), useFindingText()];
  const { timeZone } = useService();
  if (reports.length === 0) return null;
  return (
    <div className="stack tight">
      <p className="muted small">{texts.earlier}</p>
      <ol>
        {reports.map((report) => (
          <li key={report.id}>
            {findingText(report)}{' '}
            <span className="muted">
              ({report.reportedBy}, {formats.instant(report.reportedAt, timeZone)})
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
