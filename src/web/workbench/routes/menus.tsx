import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { Menu } from '../shell/destination';
import { useService } from '../shell/service';
import { DATA, PLANNING, SERVICE_WIDE } from './destinations';

const useTexts = translated({ en: { data: 'Data' }, nb: { data: 'Grunnlag' } });

/** The pages of a service, after those of the scenario that is being worked on, if any is. */
export function Menus({ scenario }: { scenario?: { id: string; name: string } | null }): ReactNode {
  const texts = useTexts();
  const service = useService();
  return (
    <>
      {scenario && (
        <>
          <Menu title={scenario.name} base={`/scenarios/${scenario.id}`} destinations={PLANNING} />
          <Menu title={texts.data} base={`/scenarios/${scenario.id}`} destinations={DATA} />
        </>
      )}
      <Menu title={service.name} base={`/services/${service.id}`} destinations={SERVICE_WIDE} />
    </>
  );
}
