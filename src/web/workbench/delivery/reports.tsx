import { CalendarOff, FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { ask, type Page } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { useDeliveryNames, useFindingText } from '../../language/outcomes';
import { Button } from '../../ui/button';
import { Choice } from '../../ui/field';
import { Empty, Loaded } from '../../ui/loaded';
import { Badge, type Tone } from '../../ui/notice';
import { Card } from '../../ui/page';
import { todayIn } from '../publishing/dates';
import { firstPages, type Range } from '../publishing/timetable/dated';
import { useAddress } from '../shell/address';
import { useRights, useService } from '../shell/service';
import { DeliveryFiles } from './files';
import { ImportDialog } from './import-dialog';
import { ReportDialog } from './report-dialog';
import { REPORTED_VISIT, type Visit } from './visit';

const useTexts = translated({
  en: {
    none: 'No such visits on these dates',
    more: 'Show more',
    onlyUnreported: 'Only those not reported',
    import: 'Import reports',
    when: 'When',
    lender: 'Lender',
    vehicle: 'Vehicle',
    outcome: 'Outcome',
    by: 'Reported by',
    actions: 'Actions',
    report: 'Report',
    correct: 'Correct',
    history: 'History',
  },
  nb: {
    none: 'Ingen slike besøk på disse datoene',
    more: 'Vis flere',
    onlyUnreported: 'Bare de som ikke er rapportert',
    import: 'Importer rapporter',
    when: 'Når',
    lender: 'Låner',
    vehicle: 'Buss',
    outcome: 'Utfall',
    by: 'Rapportert av',
    actions: 'Handlinger',
    report: 'Rapporter',
    correct: 'Rett',
    history: 'Historikk',
  },
});

const VISITS = graphql(
  `
    query ReportedVisits(
      $id: ID!
      $from: Date
      $to: Date
      $knownOn: Date
      $delivery: Delivery
      $after: String
    ) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          plannedVisits(first: 200, after: $after, delivery: $delivery) {
            nodes {
              ...ReportedVisit
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    }
  `,
  [REPORTED_VISIT],
);

const TONES: Partial<Record<Visit['delivery'], Tone>> = {
  MADE: 'good',
  MISSED: 'danger',
  UNREPORTED: 'warning',
};

export function Reports({ range }: { range: Range }): ReactNode {
  const texts = useTexts();
  const { plans } = useRights();
  const { choices, set: choose } = useAddress();
  const [pages, setPages] = useState(1);
  const [isImporting, setIsImporting] = useState(false);
  const delivery = choices.unreported ? 'UNREPORTED' : null;
  const read = async (after: string | null): Promise<Page<Visit> | undefined> =>
    (await ask(VISITS, { ...range, delivery, after })).service?.timetable.plannedVisits;
  const visits = useLoad(JSON.stringify([range, delivery, pages]), () => firstPages(pages, read), {
    keepsLast: true,
  });
  return (
    <>
      <div className="row apart">
        <Choice
          checked={delivery !== null}
          onChange={({ target }) => choose({ unreported: target.checked ? 'yes' : '' })}
        >
          {texts.onlyUnreported}
        </Choice>
        <div className="row">
          <DeliveryFiles range={range} kinds={['VISITS']} />
          {plans && !range.knownOn && (
            <Button icon={FileUp} onClick={() => setIsImporting(true)}>
              {texts.import}
            </Button>
          )}
        </div>
      </div>
      <Loaded from={visits}>
        {({ nodes, hasMore }) => (
          <>
            <Card isFlush>
              {nodes.length === 0 ? (
                <Empty icon={CalendarOff} title={texts.none} />
              ) : (
                <VisitTable visits={nodes} isPresent={!range.knownOn} />
              )}
            </Card>
            {hasMore && (
              <Button isBusy={visits.isLoading} onClick={() => setPages(pages + 1)}>
                {texts.more}
              </Button>
            )}
          </>
        )}
      </Loaded>
      {isImporting && <ImportDialog onClose={() => setIsImporting(false)} />}
    </>
  );
}

/** @param isPresent False if the visits are as they were known on an earlier date. */
function VisitTable({ visits, isPresent }: { visits: Visit[]; isPresent: boolean }): ReactNode {
  const [texts, formats, names, findingText] = [
    useTexts(),
    useFormats(),
    useDeliveryNames(),
    useFindingText(),
  ];
  const { plansFor } = useRights();
  const today = todayIn(useService().timeZone);
  const [opened, setOpened] = useState<Visit>();
  const mayReport = ({ depot, date, delivery }: Visit): boolean =>
    isPresent && plansFor(depot.key) && date <= today && delivery !== 'CANCELLED';
  return (
    <>
      <table>
        <thead>
          <tr>
            {[texts.when, texts.lender, texts.vehicle, texts.outcome, texts.by].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            <th>
              <span className="unseen">{texts.actions}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {visits.map((visit) => {
            const { lender, delivery, report } = visit;
            const when = `${formats.date(visit.date, { weekday: 'short', day: 'numeric', month: 'short' })}, ${visit.start}`;
            const deed = mayReport(visit)
              ? report
                ? texts.correct
                : texts.report
              : visit.reports.length > 0 && texts.history;
            return (
              <tr key={`${visit.plannedDate} ${lender.key}`}>
                <td>{when}</td>
                <th scope="row">{lender.name}</th>
                <td>{visit.vehicle.name}</td>
                <td>
                  <Badge tone={TONES[delivery]}>
                    {report?.outcome === delivery ? findingText(report) : names[delivery]}
                  </Badge>
                </td>
                <td>{report?.reportedBy}</td>
                <td className="number">
                  {deed && (
                    <Button
                      look="quiet"
                      aria-label={`${deed}: ${lender.name}, ${when}`}
                      onClick={() => setOpened(visit)}
                    >
                      {deed}
                    </Button>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {opened && (
        <ReportDialog
          visit={opened}
          mayReport={mayReport(opened)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
