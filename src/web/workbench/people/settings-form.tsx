import { useState, type ChangeEvent, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { reworded } from '../../api/reword';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { Problems } from '../../ui/notice';
import { toast } from '../../ui/toast';
import { SERVICE, useRights, useService, type Service } from '../shell/service';
import { HolidayRegionFields } from './holiday-region';
import { LocaleOptions, TimeZoneOptions, useLocaleNames } from './regions';

const useTexts = translated({
  en: {
    name: 'Name',
    nameHint: 'The public timetable shows it too.',
    timeZone: 'Time zone',
    timeZoneHint: 'A published cycle keeps the time zone that it was published in.',
    locale: 'Language and country',
    localeHint: 'For the order of names, and printed files.',
    save: 'Save',
    saved: 'The settings are saved.',
    conflict: (theirs: string) =>
      `Someone else has just saved these settings: ${theirs}. Save again to keep your changes.`,
  },
  nb: {
    name: 'Navn',
    nameHint: 'Det vises også i den offentlige ruteplanen.',
    timeZone: 'Tidssone',
    timeZoneHint: 'En publisert syklus beholder tidssonen den ble publisert i.',
    locale: 'Språk og land',
    localeHint: 'For sortering av navn og utskrifter.',
    save: 'Lagre',
    saved: 'Innstillingene er lagret.',
    conflict: (theirs) =>
      `Noen andre lagret nettopp disse innstillingene: ${theirs}. Lagre igjen for å beholde endringene dine.`,
  },
});

const UPDATE = graphql(
  `
    mutation ServiceUpdate($input: ServiceUpdateInput!) {
      serviceUpdate(input: $input) {
        service {
          ...Service
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [SERVICE, USER_ERROR],
);

type Setting = 'name' | 'timeZone' | 'locale';

/** Only what was touched, and the version that was on show when the first of it was. */
type Draft = Partial<Pick<Service, Setting>> & { expectedVersion: number; holidayRegion?: string };

export function SettingsForm(): ReactNode {
  const texts = useTexts();
  const service = useService();
  const { administers } = useRights();
  const action = useAction();
  const [draft, setDraft] = useState<Draft>();
  const languages = useLocaleNames();
  const bound = (setting: Setting): object => ({
    value: draft?.[setting] ?? service[setting],
    disabled: !administers,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setDraft({ expectedVersion: service.version, ...draft, [setting]: target.value }),
  });

  const save = async (): Promise<void> => {
    const isDone = await action.run(async () => {
      if (!draft) return undefined;
      const input = { serviceId: service.id, ...draft };
      const { serviceUpdate: payload } = await send(UPDATE, { input });
      if (!payload.service) return payload;
      const { version, name, timeZone, locale } = payload.service;
      setDraft(payload.userErrors.length > 0 ? { ...draft, expectedVersion: version } : undefined);
      const theirs = [name, timeZone, languages.of(locale)].join(', ');
      return reworded(payload, { CONFLICT: texts.conflict(theirs) });
    });
    if (isDone) toast(texts.saved);
  };
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      <Field label={texts.name} hint={texts.nameHint}>
        <input required {...bound('name')} />
      </Field>
      <Field label={texts.timeZone} hint={texts.timeZoneHint}>
        <select {...bound('timeZone')}>
          <TimeZoneOptions including={service.timeZone} />
        </select>
      </Field>
      <Field label={texts.locale} hint={texts.localeHint}>
        <select {...bound('locale')}>
          <LocaleOptions including={service.locale} />
        </select>
      </Field>
      <HolidayRegionFields
        value={draft?.holidayRegion}
        disabled={!administers}
        onChange={(holidayRegion) =>
          setDraft({ expectedVersion: service.version, ...draft, holidayRegion })
        }
      />
      <Problems problems={action.problems} />
      {administers && (
        <div className="row">
          <Button type="submit" look="primary" isBusy={action.isBusy}>
            {texts.save}
          </Button>
        </div>
      )}
    </form>
  );
}
