import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { useRows } from '../data/rows/source';
import { MapCard } from '../maps/map-card';
import { useAddress } from '../shell/address';
import { useScenario } from '../shell/scenario';
import { ClosedRoads } from './closed-roads';
import { Corrections } from './corrections';
import { Leg } from './leg';
import { Roads } from './roads';
import { SEASONS, type Season } from './season';
import { SeasonList } from './season-list';
import { Source } from './source';

const useTexts = translated({
  en: {
    title: 'Travel times',
    about:
      'Each season has its own. Plans are made with those of the active one, but you can look at any.',
  },
  nb: {
    title: 'Kjøretider',
    about:
      'Hver sesong har sine egne. Planene lages med kjøretidene i den aktive, men du kan se på alle.',
  },
});

export function SeasonsPage(): ReactNode {
  const texts = useTexts();
  const address = useAddress();
  const { activeSeason } = useScenario();
  const show = (seasons: Season[]): ReactNode => {
    const shown =
      seasons.find(({ id }) => id === address.get('season')) ??
      seasons.find(({ season }) => season === activeSeason) ??
      seasons[0];
    return (
      <>
        <SeasonList seasons={seasons} shown={shown} onShow={(id) => address.set({ season: id })} />
        <div key={shown.id} className="stack">
          <Source season={shown} />
          {shown.source === 'OSM' && <ClosedRoads season={shown} />}
          <Leg season={shown} />
          {shown.corrections.totalCount > 0 && <Corrections season={shown} />}
          {shown.roads.totalCount > 0 && <Roads season={shown} />}
        </div>
        <MapCard />
      </>
    );
  };
  return (
    <Page title={texts.title} about={texts.about} width="narrow">
      <Loaded from={useRows(SEASONS)}>{show}</Loaded>
    </Page>
  );
}
