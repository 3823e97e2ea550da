import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Choice } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { Badge, Problems } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { useRights, useService } from '../../shell/service';
import { addDays, todayIn } from '../dates';
import styles from '../publishing.module.css';

/** Over a year, so that next Christmas is there as this one passes. */
const DAYS_AHEAD = 400;

const useTexts = translated({
  en: {
    title: 'Public holidays',
    region: (code: string) => `These are the holidays of ${code}.`,
    settings: 'Choose another region',
    closed: 'Closed',
    close: (count: number) => `Close for ${counted(count, 'holiday', 'holidays')}`,
    done: 'The holidays are closed.',
  },
  nb: {
    title: 'Helligdager',
    region: (code) => `Dette er helligdagene for ${code}.`,
    settings: 'Velg et annet område',
    closed: 'Stengt',
    close: (count) => `Steng på ${counted(count, 'helligdag', 'helligdager')}`,
    done: 'Helligdagene er stengt.',
  },
});

const HOLIDAYS = graphql(`
  query Holidays($serviceId: ID!, $from: Date, $to: Date) {
    service(id: $serviceId) {
      holidayRegion
      timetable(from: $from, to: $to) {
        holidays {
          date
          name
          isClosed
        }
      }
    }
  }
`);

const CLOSE = graphql(
  `
    mutation HolidaysClose($input: HolidaysCloseInput!) {
      holidaysClose(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function Holidays(): ReactNode {
  const [texts, formats, action] = [useTexts(), useFormats(), useAction()];
  const { id: serviceId, timeZone } = useService();
  const { plans } = useRights();
  const [keptOpen, setKeptOpen] = useState<string[]>([]);
  const from = todayIn(timeZone);
  const range = { serviceId, from, to: addDays(from, DAYS_AHEAD) };
  const answer = useData(HOLIDAYS, range);
  const holidays = answer.data?.service?.timetable.holidays ?? [];
  const dates = holidays
    .filter(({ date, isClosed }) => !isClosed && !keptOpen.includes(date))
    .map(({ date }) => date);

  const close = async (): Promise<void> => {
    const input = { ...range, dates };
    if (await action.run(async () => (await send(CLOSE, { input })).holidaysClose))
      toast(texts.done);
  };
  const button = plans && dates.length > 0 && (
    <Button isBusy={action.isBusy} onClick={() => void close()}>
      {texts.close(dates.length)}
    </Button>
  );
  return (
    <Card title={texts.title} actions={button}>
      <Problems problems={action.problems} />
      <Loaded from={answer}>
        {({ service }) => (
          <>
            <div className={styles.holidays}>
              {holidays.map(({ date, name, isClosed }) => (
                <Choice
                  key={date}
                  checked={isClosed || (plans && dates.includes(date))}
                  disabled={isClosed || !plans}
                  onChange={({ target }) =>
                    setKeptOpen(
                      target.checked ? keptOpen.filter((one) => one !== date) : [...keptOpen, date],
                    )
                  }
                >
                  {formats.date(date)}: {name} {isClosed && <Badge>{texts.closed}</Badge>}
                </Choice>
              ))}
            </div>
            <p className="muted small">
              {texts.region(service?.holidayRegion ?? '')}{' '}
              <Link href="/settings">{texts.settings}</Link>
            </p>
          </>
        )}
      </Loaded>
    </Card>
  );
}
