import { ArrowLeftRight, PiggyBank, Split } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation, useParams } from 'wouter';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { useScenario } from '../shell/scenario';
import { useRights, useService } from '../shell/service';
import { AppraisalView } from './appraisal-view';
import { AskDialog, type Kind } from './ask-dialog';

const useTexts = translated({
  en: {
    title: 'Options',
    about: 'A few plans side by side, for those who decide.',
    SAVINGS: 'Less money or fewer vehicles',
    MOVES: 'Saving against changes of day',
    none: 'No options have been asked for',
    noneAbout:
      'Ask what is kept with 10% less or one vehicle fewer, or what it saves to give lenders a new day.',
    shown: 'Question',
  },
  nb: {
    title: 'Alternativer',
    about: 'Noen planer side om side, for dem som skal bestemme.',
    SAVINGS: 'Mindre penger eller færre busser',
    MOVES: 'Innsparing mot bytte av dag',
    none: 'Ingen har bedt om alternativer',
    noneAbout:
      'Spør hva som kan beholdes med 10 % mindre eller én buss færre, eller hva det sparer å gi lånere ny dag.',
    shown: 'Spørsmål',
  },
});

const APPRAISALS = graphql(`
  query Appraisals($id: ID!) {
    scenario(id: $id) {
      appraisals {
        nodes {
          id
          kind
          createdAt
          createdBy
        }
      }
    }
  }
`);

export function OptionsPage(): ReactNode {
  const texts = useTexts();
  const { instant } = useFormats();
  const { timeZone } = useService();
  const [, navigate] = useLocation();
  const { appraisalId } = useParams<{ appraisalId?: string }>();
  const answer = useData(APPRAISALS, { id: useScenario().id }, { changesWith: ['Appraisal'] });
  const [asking, setAsking] = useState<Kind>();
  const actions = useRights().plans && (
    <>
      <Button icon={ArrowLeftRight} onClick={() => setAsking('MOVES')}>
        {texts.MOVES}
      </Button>
      <Button look="primary" icon={PiggyBank} onClick={() => setAsking('SAVINGS')}>
        {texts.SAVINGS}
      </Button>
    </>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={actions}>
      <Loaded from={answer}>
        {({ scenario }) => {
          const appraisals = scenario?.appraisals.nodes ?? [];
          const shownId = appraisalId ?? appraisals.at(0)?.id;
          if (!shownId)
            return (
              <Empty icon={Split} title={texts.none}>
                {texts.noneAbout}
              </Empty>
            );
          return (
            <>
              {appraisals.length > 1 && (
                <div className="row">
                  <Field label={texts.shown}>
                    <select
                      value={shownId}
                      onChange={({ target }) => navigate(`/options/${target.value}`)}
                    >
                      {appraisals.map(({ id, kind, createdAt, createdBy }) => (
                        <option key={id} value={id}>
                          {texts[kind]} · {instant(createdAt, timeZone)} · {createdBy}
                        </option>
                      ))}
                    </select>
                  </Field>
                </div>
              )}
              <AppraisalView key={shownId} id={shownId} />
            </>
          );
        }}
      </Loaded>
      {asking && (
        <AskDialog
          kind={asking}
          title={texts[asking]}
          onClose={() => setAsking(undefined)}
          onStarted={(id) => navigate(`/options/${id}`)}
        />
      )}
    </Page>
  );
}
