import { Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { sumBy } from '../../../lists';
import { graphql } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button, TextButton } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Card } from '../../ui/page';
import type { Range } from '../publishing/timetable/dated';
import { useAddress } from '../shell/address';
import { useRights } from '../shell/service';
import { VisitorChart } from './visitor-chart';
import { WorthDialog } from './worth-dialog';

const useTexts = translated({
  en: {
    none: 'No visitors were counted on these dates',
    noneAbout: 'Drivers count them as they report each visit.',
    all: 'Visitors by stop',
    adopt: 'Use as worth in a scenario',
    lender: 'Lender',
    visits: 'Visits counted',
    visitors: 'Visitors',
    mean: 'A visit',
  },
  nb: {
    none: 'Ingen besøkende er talt på disse datoene',
    noneAbout: 'Sjåførene teller dem når de rapporterer hvert besøk.',
    all: 'Besøkende per stopp',
    adopt: 'Bruk som verdi i et scenario',
    lender: 'Låner',
    visits: 'Besøk med telling',
    visitors: 'Besøkende',
    mean: 'Per besøk',
  },
});

const VISITORS = graphql(`
  query Visitors($id: ID!, $from: Date, $to: Date, $knownOn: Date, $after: String) {
    service(id: $id) {
      timetable(from: $from, to: $to, knownOn: $knownOn) {
        visitors(first: 500, after: $after) {
          nodes {
            mean
            lender {
              key
              name
            }
            counts {
              date
              visitors
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

export function Visitors({ range }: { range: Range }): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const { plans } = useRights();
  const { choices, set: choose } = useAddress();
  const [isAdopting, setIsAdopting] = useState(false);
  const answer = useLoad(JSON.stringify(range), () =>
    everyPage(
      async (after) => (await ask(VISITORS, { ...range, after })).service?.timetable.visitors,
    ),
  );
  const adopt = plans && !range.knownOn && (
    <Button onClick={() => setIsAdopting(true)}>{texts.adopt}</Button>
  );
  const show = (lender: string): void => {
    choose({ lender });
    document.getElementById('visitor-chart')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <Loaded from={answer}>
      {(lenders) => {
        const shown = lenders.find(({ lender }) => lender.key === choices.lender) ?? lenders.at(0);
        if (!shown) {
          return (
            <Card>
              <Empty icon={Users} title={texts.none}>
                {texts.noneAbout}
              </Empty>
            </Card>
          );
        }
        return (
          <>
            <Card title={shown.lender.name}>
              <VisitorChart counts={shown.counts} title={texts.visitors} />
            </Card>
            <Card title={texts.all} actions={adopt} isFlush>
              <table>
                <thead>
                  <tr>
                    <th>{texts.lender}</th>
                    {[texts.visits, texts.visitors, texts.mean].map((heading) => (
                      <th key={heading} className="number">
                        {heading}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {lenders.map(({ lender, counts, mean }) => (
                    <tr key={lender.key}>
                      <th scope="row">
                        <TextButton
                          aria-current={lender === shown.lender}
                          onClick={() => show(lender.key)}
                        >
                          {lender.name}
                        </TextButton>
                      </th>
                      {[
                        counts.length,
                        sumBy(counts, ({ visitors }) => visitors),
                        Math.round(10 * mean) / 10,
                      ].map((amount, column) => (
                        <td key={column} className="number">
                          {formats.number(amount)}
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            </Card>
            {isAdopting && <WorthDialog range={range} onClose={() => setIsAdopting(false)} />}
          </>
        );
      }}
    </Loaded>
  );
}
