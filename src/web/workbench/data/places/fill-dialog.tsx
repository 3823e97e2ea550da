import { MapPinned } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useAction } from '../../../api/use-action';
import { useData } from '../../../api/use-data';
import { counted, translated } from '../../../language/language';
import { word } from '../../../reasons/wording';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Loaded } from '../../../ui/loaded';
import { toast } from '../../../ui/toast';
import { GuessList } from '../../maps/guess-list';
import { describePlace, MAP_PLACE, useRoadMap } from '../../maps/road-map';
import { useScenario } from '../../shell/scenario';
import { useService } from '../../shell/service';
import { updatePlaces } from '../operations/places';

const useTexts = translated({
  en: {
    title: 'Fill in from the map',
    about: 'These are guesses. Tick those that are right.',
    none: 'The map has no position or municipality to add.',
    municipality: (now: string, was: string | null) => `in ${now}${was ? `, not ${was}` : ''}`,
    use: (count: number) => `Use ${counted(count, 'guess', 'guesses')}`,
    done: (count: number) => `${counted(count, 'place is', 'places are')} changed.`,
  },
  nb: {
    title: 'Fyll ut fra kartet',
    about: 'Dette er forslag. Kryss av for dem som er riktige.',
    none: 'Kartet har ingen posisjon eller kommune å legge til.',
    municipality: (now, was) => `i ${now}${was ? `, ikke ${was}` : ''}`,
    use: (count) => `Bruk ${counted(count, 'forslag', 'forslag')}`,
    done: (count) => `${counted(count, 'sted', 'steder')} er endret.`,
  },
});

const GUESSES = graphql(
  `
    query PlaceGuesses($id: ID!) {
      scenario(id: $id) {
        placeGuesses {
          place {
            id
            version
            name
            municipality
          }
          match {
            ...MapPlace
          }
          municipality
        }
      }
    }
  `,
  [MAP_PLACE],
);

export function FillFromMap(): ReactNode {
  const texts = useTexts();
  const [isOpen, setIsOpen] = useState(false);
  if (!useRoadMap(useService().id)) return null;
  return (
    <>
      <Button icon={MapPinned} onClick={() => setIsOpen(true)}>
        {texts.title}
      </Button>
      {isOpen && <FillDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}

function FillDialog({ onClose }: { onClose: () => void }): ReactNode {
  const texts = useTexts();
  const { id } = useScenario();
  const action = useAction();
  const answer = useData(GUESSES, { id }, { changesWith: ['Place'] });
  const guesses = answer.data?.scenario?.placeGuesses ?? [];
  const [approved, setApproved] = useState<string[]>([]);
  const updates = guesses
    .filter(({ place }) => approved.includes(place.id))
    .map(({ place, match, municipality }) => ({
      ...{ placeId: place.id, expectedVersion: place.version },
      ...{ latitude: match?.latitude, longitude: match?.longitude },
      municipality: municipality ?? undefined,
    }));
  const submit = (): Promise<boolean> =>
    action.run(async () => {
      const { userErrors, warnings } = await updatePlaces(id, updates);
      if (userErrors.length > 0) return { userErrors };
      toast([texts.done(updates.length), ...warnings.map((warning) => word(warning))].join(' '));
      onClose();
    });
  const listed = guesses.map(({ place, match, municipality }) => ({
    ...{ key: place.id, subject: place.name, match },
    outcome: match
      ? describePlace(match)
      : texts.municipality(municipality ?? '', place.municipality),
  }));
  return (
    <FormDialog
      title={texts.title}
      isWide
      action={action}
      submitLabel={texts.use(updates.length)}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded from={answer}>
        {() => (
          <>
            <p>{listed.length > 0 ? texts.about : texts.none}</p>
            {listed.length > 0 && (
              <GuessList guesses={listed} approved={approved} onChange={setApproved} />
            )}
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}
