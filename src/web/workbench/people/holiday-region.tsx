import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Field } from '../../ui/field';
import { useService } from '../shell/service';

const useTexts = translated({
  en: { country: 'Public holidays of', part: 'Region', whole: 'The whole country', tag: 'en' },
  nb: { country: 'Helligdager for', part: 'Region', whole: 'Hele landet', tag: 'nb' },
});

const CHOSEN = graphql(`
  query HolidayRegionOfService($id: ID!) {
    service(id: $id) {
      holidayRegion
    }
  }
`);

const REGIONS = graphql(`
  query HolidayRegions($country: String) {
    holidayRegions(country: $country) {
      code
      name
    }
  }
`);

interface Props {
  /** Absent: the service's own. */
  value?: string;
  disabled: boolean;
  onChange: (region: string) => void;
}

export function HolidayRegionFields({ value, disabled, onChange }: Props): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const stored = useData(CHOSEN, { id: useService().id }).data?.service?.holidayRegion;
  const region = value ?? stored ?? '';
  const [country] = region.split('-');
  const fixed = { changesWith: [] };
  const countries = useData(REGIONS, {}, fixed).data?.holidayRegions ?? [];
  const parts = useData(REGIONS, country ? { country } : null, fixed).data?.holidayRegions ?? [];
  const names = new Intl.DisplayNames(texts.tag, { type: 'region' });
  const options = (regions: typeof parts): ReactNode =>
    regions
      .toSorted((one, other) => formats.compare(one.name, other.name))
      .map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ));
  return (
    <div className="columns">
      <Field label={texts.country}>
        <select
          value={country}
          disabled={disabled}
          onChange={({ target }) => onChange(target.value)}
        >
          {options(countries.map(({ code, name }) => ({ code, name: names.of(code) ?? name })))}
        </select>
      </Field>
      {parts.length > 0 && (
        <Field label={texts.part}>
          <select
            value={region}
            disabled={disabled}
            onChange={({ target }) => onChange(target.value)}
          >
            <option value={country}>{texts.whole}</option>
            {options(parts)}
          </select>
        </Field>
      )}
    </div>
  );
}
