import { RefreshCw, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { counted, translated, useLanguage } from '../../language/language';
import { useWording } from '../../reasons/wording';
import { Button } from '../../ui/button';
import { Notice, Problems } from '../../ui/notice';
import { Card, Figures } from '../../ui/page';
import { toast } from '../../ui/toast';
import { entriesOf } from '../importing/file/select';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { useBusTexts } from './bus-fields';
import { REFRESH, useSourcesOf } from './filling';
import { LoadDialog } from './load-dialog';
import { changeSeason, SEASON_TYPES, useSourceNames, type Season } from './season';

const useTexts = translated({
  en: {
    title: (season: string) => `Travel times: ${season}`,
    source: 'Source:',
    noKilometres: 'It has no distances, so plans have no kilometres.',
    load: 'Load travel times…',
    refresh: 'Refresh',
    done: 'The travel times are up to date. Corrections are kept.',
    estimate: 'These times are an estimate',
    estimateAbout: 'They know no fjord or mountain. Load real ones before you rely on a plan.',
    some: (count: number) =>
      `The times to and from ${counted(count, 'place', 'places')} are estimated`,
  },
  nb: {
    title: (season) => `Kjøretider: ${season}`,
    source: 'Kilde:',
    noKilometres: 'Den har ingen avstander, så planene får ikke kilometer.',
    load: 'Hent kjøretider …',
    refresh: 'Oppdater',
    done: 'Kjøretidene er oppdatert. Rettelsene er beholdt.',
    estimate: 'Disse kjøretidene er et anslag',
    estimateAbout:
      'De tar ikke hensyn til fjord og fjell. Hent virkelige kjøretider før du stoler på en plan.',
    some: (count) => `Kjøretidene til og fra ${counted(count, 'sted', 'steder')} er anslått`,
  },
});

const WARNINGS = graphql(`
  query SeasonWarnings($id: ID!) {
    scenario(id: $id) {
      warnings {
        reason
        values
        message
      }
    }
  }
`);

/** Where a season's times come from, what may be wrong with them, and how to get others. */
export function Source({ season }: { season: Season }): ReactNode {
  const texts = useTexts();
  const { id, activeSeason } = useScenario();
  const { plansEveryDepot } = useRights();
  const sources = useSourcesOf(season);
  const bus = useBusTexts();
  const language = useLanguage();
  const action = useAction();
  const word = useWording();
  const [isLoading, setIsLoading] = useState(false);
  const [found, setFound] = useState<string[]>([]);
  const standing = useData(WARNINGS, season.season === activeSeason ? { id } : null, {
    changesWith: SEASON_TYPES,
  }).data?.scenario?.warnings.map((warning) => word(warning));

  const finish = (warnings: string[]): void => {
    toast(texts.done);
    setFound(warnings);
    setIsLoading(false);
  };
  const refresh = (): Promise<boolean> =>
    action.run(async () => {
      const changed = await changeSeason(REFRESH, season, {});
      if (changed.userErrors.length === 0) finish(changed.warnings);
      return changed;
    });
  const actions = plansEveryDepot && (
    <>
      {sources.includes(season.source) && (
        <Button icon={RefreshCw} isBusy={action.isBusy} onClick={() => void refresh()}>
          {texts.refresh}
        </Button>
      )}
      <Button look="primary" icon={Upload} onClick={() => setIsLoading(true)}>
        {texts.load}
      </Button>
    </>
  );
  const { totalCount, nodes } = season.estimatedPlaces;
  const names = [...nodes.map(({ name }) => name), ...(totalCount > nodes.length ? ['…'] : [])];

  return (
    <Card title={texts.title(season.season)} actions={actions}>
      <p>
        <span className="muted">{texts.source}</span> {useSourceNames()[season.source]}.{' '}
        {!season.hasDistances && texts.noKilometres}
      </p>
      {season.source === 'OSM' && (
        <Figures
          figures={entriesOf(bus.figures).map(([name, label]) => [
            label,
            season.driving[name].toLocaleString(language),
          ])}
        />
      )}
      <Problems problems={action.problems} />
      {season.isEstimated && (
        <Notice
          tone="warning"
          title={season.source === 'ESTIMATE' ? texts.estimate : texts.some(totalCount)}
        >
          <p>{season.source === 'ESTIMATE' ? texts.estimateAbout : names.join(' · ')}</p>
        </Notice>
      )}
      {[...new Set([...found, ...(standing ?? [])])].map((message) => (
        <Notice key={message} tone="warning">
          <p>{message}</p>
        </Notice>
      ))}
      {isLoading && (
        <LoadDialog
          season={season}
          sources={sources}
          onDone={finish}
          onClose={() => setIsLoading(false)}
        />
      )}
    </Card>
  );
}
