import { CalendarOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { dayOfColumn } from '../../../dates';
import { StatementText } from '../../../files/delivery/statement-text';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { translated, useLanguage } from '../../language/language';
import { Field } from '../../ui/field';
import { Empty, Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { TextTable } from '../../ui/text-table';
import { todayIn } from '../publishing/dates';
import type { Range } from '../publishing/timetable/dated';
import { useAddress } from '../shell/address';
import { useService } from '../shell/service';
import { DeliveryFiles } from './files';

const useTexts = translated({
  en: {
    all: 'All, side by side',
    none: 'No visits on these dates',
    unnamed:
      'Some stops had no municipality when their cycle was published. Set it under Places in the scenario, and publish again as a continuation. An administrator can do so from an earlier date.',
  },
  nb: {
    all: 'Alle, side om side',
    none: 'Ingen besøk på disse datoene',
    unnamed:
      'Noen stopp hadde ingen kommune da syklusen ble publisert. Sett den under Steder i scenarioet, og publiser på nytt som en fortsettelse. En administrator kan gjøre det fra en tidligere dato.',
  },
});

const COUNTS = graphql(`
  fragment Delivered on VisitCounts {
    planned
    cancelled
    moved
    made
    missed
    unreported
    toCome
    visitors
    serviceMinutes
  }
`);

const STATEMENT = graphql(
  `
    query Statement($id: ID!, $from: Date, $to: Date, $knownOn: Date) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          from
          to
          currency
          travelIsEstimated
          municipalities {
            municipality
            elapsedMinutes
            distanceMetres
            cost
            all {
              ...Delivered
            }
            privateLenders {
              ...Delivered
            }
            stops {
              key
              name
              counts {
                ...Delivered
              }
            }
            missedBy {
              cause
              visits
            }
            cancelledBy {
              cause
              reason
              visits
            }
          }
        }
      }
    }
  `,
  [COUNTS],
);

const dayOf = (date: string): number => dayOfColumn(new Date(date));

/** No name is blank, so this stands in the address for the places that have none. */
const UNNAMED = ' ';

export function StatementView({ range }: { range: Range }): ReactNode {
  const [texts, language, service] = [useTexts(), useLanguage(), useService()];
  const { choices, set: choose } = useAddress();
  const answer = useData(STATEMENT, { ...range }, { keepsLast: true });
  const timetable = answer.data?.service?.timetable;
  if (!timetable?.municipalities.length) {
    return (
      <Loaded from={answer}>
        {() => (
          <Card>
            <Empty icon={CalendarOff} title={texts.none} />
          </Card>
        )}
      </Loaded>
    );
  }
  const names = timetable.municipalities.map(({ municipality }) => municipality);
  const chosen = names.find((name) => (name ?? UNNAMED) === choices.municipality);
  const statement = {
    ...timetable,
    serviceName: service.name,
    from: dayOf(timetable.from),
    to: dayOf(timetable.to),
    knownOn: dayOf(range.knownOn ?? todayIn(service.timeZone)),
  };
  const text = new StatementText(statement, language, chosen);
  return (
    <>
      <Loaded from={answer}>{() => null}</Loaded>
      {names.includes(null) && <Notice>{texts.unnamed}</Notice>}
      <div className="row apart">
        <Field label={text.words.municipality}>
          <select
            value={chosen === null ? UNNAMED : (chosen ?? '')}
            onChange={({ target }) => choose({ municipality: target.value })}
          >
            <option value="">{texts.all}</option>
            {names.map((name) => (
              <option key={name} value={name ?? UNNAMED}>
                {name ?? text.words.elsewhere}
              </option>
            ))}
          </select>
        </Field>
        <div>
          <DeliveryFiles
            range={range}
            kinds={['STATEMENT', 'STATEMENT_SHEET']}
            municipality={chosen === null ? '' : chosen}
          />
        </div>
      </div>
      <div>
        <h2>{text.title}</h2>
        <p className="muted">{text.byline}</p>
      </div>
      {text.sections.map((section) => (
        <Card key={section.title} title={section.title}>
          <TextTable table={text.tableOf(section)} />
        </Card>
      ))}
      <Card title={text.words.method}>
        {text.method.map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </Card>
    </>
  );
}
