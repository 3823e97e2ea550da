import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { buttonClass } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';

const WARNINGS = graphql(`
  query RulesWarnings($id: ID!) {
    scenario(id: $id) {
      warnings {
        kind
        reason
        values
        message
      }
    }
  }
`);

type Warning = NonNullable<ResultOf<typeof WARNINGS>['scenario']>['warnings'][number];

const useTexts = translated({
  en: { places: 'Go to the places', travel: 'Go to the travel times' },
  nb: { places: 'Gå til stedene', travel: 'Gå til kjøretidene' },
});

/** A kind with no title here shows only its message. */
const useTitles = translated<Partial<Record<Warning['kind'], string>>>({
  en: {
    COORDINATES_SWAPPED: 'Latitude and longitude seem to be swapped',
    NO_TRAVEL_TIME: 'Some places have no travel time between them',
    NO_WAY_IN: 'Some places cannot be reached',
    NO_WAY_OUT: 'Some places cannot be left',
  },
  nb: {
    COORDINATES_SWAPPED: 'Breddegrad og lengdegrad ser ut til å være byttet om',
    NO_TRAVEL_TIME: 'Noen steder har ingen kjøretid mellom seg',
    NO_WAY_IN: 'Noen steder går det ingen vei til',
    NO_WAY_OUT: 'Noen steder går det ingen vei fra',
  },
});

export function Warnings(): ReactNode {
  const texts = useTexts();
  const titles = useTitles();
  const { id } = useScenario();
  const answer = useData(WARNINGS, { id }, { changesWith: ['Place', 'TravelMatrix', 'Scenario'] });
  // There are seldom any, so no room is kept for them.
  if (answer.isLoading) return null;
  return (
    <Loaded from={answer}>
      {({ scenario }) =>
        scenario?.warnings.map(({ kind, ...cause }, index) => {
          const isOfPlaces = kind === 'COORDINATES_SWAPPED';
          const link = (
            <Link href={isOfPlaces ? '/places' : '/seasons'} className={buttonClass()}>
              {isOfPlaces ? texts.places : texts.travel}
            </Link>
          );
          return (
            <Notice key={index} tone="warning" title={titles[kind]} actions={link}>
              <p>
                <Worded cause={cause} />
              </p>
            </Notice>
          );
        })
      }
    </Loaded>
  );
}
