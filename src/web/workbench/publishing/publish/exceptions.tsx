import type { ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Notice, Problems } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useService } from '../../shell/service';
import { createClosure, useClosures } from '../closures/operations';
import { todayIn } from '../dates';
import type { Candidate } from './candidate';

const useTexts = translated({
  en: {
    title: (file: string, count: number) =>
      `${file} lists ${counted(count, 'coming date', 'coming dates')} on which some stops get no visit`,
    first: (date: string) =>
      `The first is ${date}. A cycle knows nothing of them until they are closed.`,
    close: 'Close those dates',
    reason: (file: string) => `An exception in ${file}`,
    done: 'The dates are closed.',
  },
  nb: {
    title: (file, count) =>
      `${file} har ${counted(count, 'kommende dato', 'kommende datoer')} da noen stopp ikke får besøk`,
    first: (date) => `Den første er ${date}. En syklus kjenner ikke til dem før de er stengt.`,
    close: 'Steng disse datoene',
    reason: (file) => `Et unntak i ${file}`,
    done: 'Datoene er stengt.',
  },
});

/** Offers to turn an imported timetable's excepted dates into closures. */
export function Exceptions({
  fileName,
  exceptions,
}: NonNullable<Candidate['baseline']>): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const { id: serviceId, timeZone } = useService();
  const action = useAction();
  const closures = useClosures(true).data;
  const today = todayIn(timeZone);
  const isKnown = (date: string, key: string): boolean =>
    !closures ||
    closures.some(
      ({ from, to, depotKey, vehicleKey, lenderKeys }) =>
        from <= date && date <= to && (lenderKeys?.includes(key) ?? !(depotKey ?? vehicleKey)),
    );
  const open = exceptions.filter(
    ({ date, lenderKeys }) => date >= today && !lenderKeys.every((key) => isKnown(date, key)),
  );
  if (open.length === 0) return null;

  const close = async (): Promise<void> => {
    const isDone = await action.run(async () => {
      for (const [turn, { date, lenderKeys }] of open.entries()) {
        const input = {
          serviceId,
          from: date,
          to: date,
          lenderKeys,
          reason: texts.reason(fileName),
        };
        const payload = await createClosure(input, turn < open.length - 1 ? [] : undefined);
        if (payload.userErrors.length > 0) return payload;
      }
      return undefined;
    });
    if (isDone) toast(texts.done);
  };
  const button = (
    <Button isBusy={action.isBusy} onClick={() => void close()}>
      {texts.close}
    </Button>
  );
  return (
    <>
      <Notice title={texts.title(fileName, open.length)} actions={button}>
        <p>{texts.first(formats.date(open[0].date))}</p>
      </Notice>
      <Problems problems={action.problems} />
    </>
  );
}
