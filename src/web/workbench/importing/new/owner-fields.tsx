import { useState, type ReactNode } from 'react';
import { currentLanguage, translated } from '../../../language/language';
import { Field } from '../../../ui/field';
import { Card } from '../../../ui/page';
import { LocaleOptions, TimeZoneOptions } from '../../people/regions';
import { useViewer } from '../../session/signed-in';
import { useAddress } from '../../shell/address';
import { rightsIn, type Service } from '../../shell/service';
import { Select } from '../file/select';
import styles from '../importing.module.css';
import type { NewService, Owner } from './owner';

const useTexts = translated({
  en: {
    service: 'Service',
    about: 'Its members can see the scenario.',
    newService: 'A new service',
    name: 'Name of the service',
    asScenario: 'As the scenario',
    timeZone: 'Time zone',
    locale: 'Language and country',
  },
  nb: {
    service: 'Tjeneste',
    about: 'Medlemmene der kan se scenarioet.',
    newService: 'En ny tjeneste',
    name: 'Navn på tjenesten',
    asScenario: 'Som scenarioet',
    timeZone: 'Tidssone',
    locale: 'Språk og land',
  },
});

const NEW = 'new';

function likeliestService(): NewService {
  const locale = navigator.languages.find((tag) => /^[a-z]{2}-[A-Z]{2}$/.test(tag));
  return {
    name: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    locale: currentLanguage() === 'nb' ? 'nb-NO' : (locale ?? 'en-GB'),
  };
}

/** The service that the address names, else the viewer's own, else a new one. */
export function useOwner(services: Service[]): { owner: Owner; fields: ReactNode } {
  const texts = useTexts();
  const address = useAddress();
  const { isOperator } = useViewer();
  const [fresh, setFresh] = useState(likeliestService);
  const offered = services.filter((service) => rightsIn(service, isOperator).plans);
  const wanted = address.get('service');
  const chosen = offered.find(({ id, membership }) => (wanted ? id === wanted : membership));
  const bound = (setting: keyof NewService): object => ({
    value: fresh[setting],
    onChange: ({ target }: { target: { value: string } }) =>
      setFresh({ ...fresh, [setting]: target.value }),
  });

  const fields = (
    <Card>
      {offered.length > 0 && (
        <Select
          label={texts.service}
          hint={texts.about}
          options={[...offered.map(({ id, name }) => [id, name] as const), [NEW, texts.newService]]}
          value={chosen?.id ?? NEW}
          onChange={(service) => address.set({ service })}
        />
      )}
      {!chosen && (
        <div className={styles.options}>
          <Field label={texts.name}>
            <input placeholder={texts.asScenario} {...bound('name')} />
          </Field>
          <Field label={texts.timeZone}>
            <select {...bound('timeZone')}>
              <TimeZoneOptions including={fresh.timeZone} />
            </select>
          </Field>
          <Field label={texts.locale}>
            <select {...bound('locale')}>
              <LocaleOptions including={fresh.locale} />
            </select>
          </Field>
        </div>
      )}
    </Card>
  );
  return { owner: chosen ? { serviceId: chosen.id } : fresh, fields };
}
