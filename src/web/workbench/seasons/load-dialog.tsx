import { useState, type ReactNode } from 'react';
import type { VariablesOf } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { FormDialog } from '../../ui/dialog';
import { Choice, Field } from '../../ui/field';
import { DropZone } from '../importing/file/drop-zone';
import { Faults } from '../importing/file/faults';
import { Layout } from '../importing/file/layout';
import { tableOf, useSheets, type Reading, type ReadingProps } from '../importing/file/reading';
import { entriesOf, Select } from '../importing/file/select';
import type { Upload } from '../importing/file/upload';
import { useBusFields } from './bus-fields';
import { IMPORT, REFRESH } from './filling';
import { useTexts } from './load-texts';
import { changeSeason, type Changed, type Season } from './season';

type Input = VariablesOf<typeof IMPORT>['input'];
type Way = keyof ReturnType<typeof useTexts>['ways'];

interface LoadDialogProps {
  season: Season;
  /** Those that need no file. */
  sources: Season['source'][];
  onDone: (warnings: string[]) => void;
  onClose: () => void;
}

export function LoadDialog({ season, sources, onDone, onClose }: LoadDialogProps): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const [way, setWay] = useState<Way>(
    season.source === 'ROADS' ? 'ROADS_FILE' : sources.includes('OSM') ? 'OSM' : 'MATRIX_FILE',
  );
  const bus = useBusFields(season.driving);
  const [upload, setUpload] = useState<Upload>();
  const [reading, setReading] = useState<Reading>({});
  const [unit, setUnit] = useState<Input['unit']>();
  const [holes, setHoles] = useState<Input['holes']>('REFUSE');
  const source = sources.find((own) => own === way);
  const kind = way === 'ROADS_FILE' ? 'ROADS' : 'MATRIX';
  const ways = entriesOf(texts.ways).filter(
    ([name]) => name.endsWith('_FILE') || sources.some((own) => own === name),
  );

  const fill = async (): Promise<Changed | undefined> => {
    if (source === 'OSM') {
      const driving = bus.read();
      return driving ? changeSeason(REFRESH, season, { source, driving }) : undefined;
    }
    if (source) return changeSeason(REFRESH, season, { source });
    if (!upload) return { userErrors: [{ message: texts.noFile }], warnings: [] };
    const options = { kind, unit, holes: kind === 'MATRIX' ? holes : undefined } as const;
    return changeSeason(IMPORT, season, { ...options, file: upload.file, table: tableOf(reading) });
  };
  const submit = (): Promise<boolean> =>
    action.run(async () => {
      const changed = await fill();
      if (changed?.userErrors.length === 0) onDone(changed.warnings);
      return changed;
    });

  return (
    <FormDialog
      title={texts.title(season.season)}
      isWide
      action={{ isBusy: action.isBusy, problems: [] }}
      submitLabel={texts.load}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{texts.about}</p>
      <fieldset>
        <legend>{texts.from}</legend>
        {ways.map(([name, label]) => (
          <Choice
            key={name}
            type="radio"
            name="way"
            checked={name === way}
            onChange={() => {
              setWay(name);
              action.clear();
            }}
          >
            {label}
          </Choice>
        ))}
      </fieldset>
      {(way === 'OSRM' || way === 'VALHALLA') && <p className="muted">{texts.routing}</p>}
      {source === 'OSM' && bus.fields}
      {!source && (
        <DropZone
          about={texts.files[kind]}
          upload={upload}
          onChange={(chosen) => {
            setUpload(chosen);
            setReading({});
            action.clear();
          }}
        />
      )}
      {!source && upload && (
        <>
          <div className="columns">
            <Select<Input['unit']>
              label={texts.unit}
              options={[[undefined, texts.asHeader], ...entriesOf(texts.units)]}
              value={unit}
              onChange={setUnit}
            />
            {kind === 'MATRIX' && (
              <Select
                label={texts.holes}
                options={entriesOf(texts.holeRules)}
                value={holes}
                onChange={setHoles}
              />
            )}
          </div>
          <Whereabouts upload={upload} reading={reading} onChange={setReading} />
        </>
      )}
      <Faults faults={action.problems} />
    </FormDialog>
  );
}

function Whereabouts({ upload, reading, onChange }: ReadingProps & { upload: Upload }): ReactNode {
  const texts = useTexts();
  const sheets = useSheets(upload);
  const map = (field: string, column: string): void => {
    const entries = Object.entries({ ...reading.mapping, [field]: column });
    onChange({ ...reading, mapping: Object.fromEntries(entries.filter(([, own]) => own)) });
  };
  return (
    <details>
      <summary>{texts.more}</summary>
      <div className="stack">
        <Layout sheets={sheets} reading={reading} onChange={onChange} />
        <div className="columns">
          {entriesOf(texts.columns).map(([field, label]) => (
            <Field key={field} label={label}>
              <input
                placeholder={texts.byHeader}
                value={reading.mapping?.[field] ?? ''}
                onChange={({ target }) => map(field, target.value)}
              />
            </Field>
          ))}
        </div>
      </div>
    </details>
  );
}
