import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { send } from '../../api/request';
import { reworded } from '../../api/reword';
import { useAction } from '../../api/use-action';
import { translated, useLanguage } from '../../language/language';
import { Button } from '../../ui/button';
import { ConfirmButton } from '../../ui/confirm-button';
import { Choice } from '../../ui/field';
import { Badge, Problems } from '../../ui/notice';
import { Card } from '../../ui/page';
import { toast } from '../../ui/toast';
import { SCENARIOS } from '../data/operations/scenario';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { AddDialog, RenameDialog } from './naming';
import { changeSeason, REFUSALS, SEASON_CHANGE, useSourceNames, type Season } from './season';
import styles from './seasons.module.css';

const useTexts = translated({
  en: {
    title: 'Seasons',
    add: 'New season',
    active: 'Active',
    estimate: 'Estimate',
    partly: 'Partly estimated',
    activate: 'Make active',
    activated: (name: string) => `Plans are now made with ${name}.`,
    rename: 'Rename',
    remove: 'Delete',
    question: (name: string) => `Delete ${name}?`,
    removeAbout: 'Its travel times, roads and corrections go for good.',
    removed: (name: string) => `Deleted: ${name}`,
  },
  nb: {
    title: 'Sesonger',
    add: 'Ny sesong',
    active: 'Aktiv',
    estimate: 'Anslag',
    partly: 'Delvis anslått',
    activate: 'Gjør aktiv',
    activated: (name) => `Planene lages nå med ${name}.`,
    rename: 'Gi nytt navn',
    remove: 'Slett',
    question: (name) => `Vil du slette ${name}?`,
    removeAbout: 'Kjøretidene, veiene og rettelsene i sesongen blir borte for godt.',
    removed: (name) => `Slettet: ${name}`,
  },
});

const DELETE = graphql(
  `
    mutation SeasonDelete($input: TravelMatrixDeleteInput!) {
      payload: travelMatrixDelete(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

interface SeasonListProps {
  seasons: Season[];
  /** The one that the rest of the page is about. */
  shown: Season;
  onShow: (id: string) => void;
}

export function SeasonList({ seasons, shown, onShow }: SeasonListProps): ReactNode {
  const texts = useTexts();
  const sources = useSourceNames();
  const { activeSeason } = useScenario();
  const { plans, plansEveryDepot } = useRights();
  const [isAdding, setIsAdding] = useState(false);
  const add = plans && (
    <Button icon={Plus} onClick={() => setIsAdding(true)}>
      {texts.add}
    </Button>
  );
  return (
    <Card title={texts.title} actions={add} isFlush>
      <ul className={`bare ${styles.seasons}`}>
        {seasons.map((season) => (
          <li key={season.id}>
            <div className={styles.name}>
              <Choice
                type="radio"
                name="season"
                checked={season === shown}
                onChange={() => onShow(season.id)}
              >
                <strong>{season.season}</strong>{' '}
                {season.season === activeSeason && <Badge tone="good">{texts.active}</Badge>}{' '}
                {season.isEstimated && (
                  <Badge tone="warning">
                    {season.source === 'ESTIMATE' ? texts.estimate : texts.partly}
                  </Badge>
                )}
                <br />
                <span className="muted small">{sources[season.source]}</span>
              </Choice>
            </div>
            {plansEveryDepot && <Actions season={season} />}
          </li>
        ))}
      </ul>
      {isAdding && (
        <AddDialog
          seasons={seasons}
          original={shown}
          onAdded={onShow}
          onClose={() => setIsAdding(false)}
        />
      )}
    </Card>
  );
}

function Actions({ season }: { season: Season }): ReactNode {
  const texts = useTexts();
  const refusals = REFUSALS[useLanguage()];
  const scenario = useScenario();
  const action = useAction();
  const [isRenaming, setIsRenaming] = useState(false);
  const name = season.season;
  const isActive = name === scenario.activeSeason;
  const activate = async (): Promise<void> => {
    const input = {
      scenarioId: scenario.id,
      expectedVersion: scenario.version,
      activeSeason: name,
    };
    const work = async (): Promise<ReturnType<typeof reworded>> =>
      reworded((await send(SCENARIOS.update, { input })).payload, refusals);
    if (await action.run(work)) toast(texts.activated(name));
  };
  return (
    <div className="row">
      {!isActive && (
        <Button
          aria-label={`${texts.activate}: ${name}`}
          isBusy={action.isBusy}
          onClick={() => void activate()}
        >
          {texts.activate}
        </Button>
      )}
      <Button aria-label={`${texts.rename}: ${name}`} onClick={() => setIsRenaming(true)}>
        {texts.rename}
      </Button>
      {!isActive && (
        <ConfirmButton
          label={texts.remove}
          subject={name}
          question={texts.question(name)}
          done={texts.removed(name)}
          work={() => changeSeason(DELETE, season, {})}
        >
          <p>{texts.removeAbout}</p>
        </ConfirmButton>
      )}
      <Problems problems={action.problems} />
      {isRenaming && <RenameDialog season={season} onClose={() => setIsRenaming(false)} />}
    </div>
  );
}
