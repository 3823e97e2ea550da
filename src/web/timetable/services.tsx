import { CalendarOff, ChevronRight } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useData } from '../api/use-data';
import { Empty, Loaded } from '../ui/loaded';
import { addressOf } from './address';
import { useTexts } from './texts';
import styles from './timetable.module.css';

const TIMETABLES = graphql(`
  query PublicServices {
    publicTimetables {
      serviceId
      name
    }
  }
`);

export function Unpublished(): ReactNode {
  const texts = useTexts();
  return (
    <Empty icon={CalendarOff} title={texts.unpublished}>
      {texts.unpublishedAbout}
    </Empty>
  );
}

/** Passed over where there is only one. */
export function Services(): ReactNode {
  const texts = useTexts();
  const answer = useData(TIMETABLES, {});
  const all = answer.data?.publicTimetables;
  const onlyId = all?.length === 1 ? all[0].serviceId : undefined;
  useEffect(() => {
    if (onlyId) location.replace(addressOf(onlyId));
  }, [onlyId]);
  return (
    <>
      <title>{texts.timetable}</title>
      <h1>{all && all.length > 1 ? texts.chooseService : texts.timetable}</h1>
      <Loaded from={answer}>
        {({ publicTimetables }) =>
          publicTimetables.length === 0 ? (
            <Unpublished />
          ) : (
            <ul className={`bare ${styles.list}`}>
              {publicTimetables.map(({ serviceId, name }) => (
                <li key={serviceId}>
                  <a href={addressOf(serviceId)}>
                    <strong>{name}</strong>
                    <ChevronRight size={18} aria-hidden />
                  </a>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}
