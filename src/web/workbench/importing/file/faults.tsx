import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import type { Problem } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { Notice, Problems } from '../../../ui/notice';
import { inWords } from '../../data/rows/problems';
import { useWords } from '../../data/words';
import { PagedTable } from './paged-table';

export const FILE_FAULT = graphql(`
  fragment FileFault on UserError {
    code
    reason
    values
    message
    field
    sheet
    row
    column
  }
`);

export interface Fault extends Problem {
  sheet?: string | null;
  row?: number | null;
  column?: string | null;
}

const useTexts = translated({
  en: {
    refused: 'The file cannot be imported as it is',
    advice: 'Nothing has been stored. Correct the file and drop it again, or say how to read it.',
    title: 'Errors',
    sheet: 'Sheet',
    row: 'Row',
    column: 'Column',
    cause: 'What is wrong',
  },
  nb: {
    refused: 'Filen kan ikke importeres slik den er',
    advice:
      'Ingenting er lagret. Rett filen og slipp den her igjen, eller si hvordan den skal leses.',
    title: 'Feil',
    sheet: 'Ark',
    row: 'Rad',
    column: 'Kolonne',
    cause: 'Hva som er galt',
  },
});

const QUOTED = String.raw`"((?:[^"\\]|\\.)*)"`;
/** How a message begins: `Sheet "Stops", row 7, column C ("Latitude"): `. */
const LOCATION = new RegExp(
  String.raw`^(?:sheet ${QUOTED},? ?)?(?:row \d+,? ?)?(?:column \w+(?: \(${QUOTED}\))?)?: `,
  'i',
);

/** Why a file is refused, by sheet, row and column. The children are ways to put it right here. */
export function Faults({ faults, children }: { faults: Fault[]; children?: ReactNode }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const word = useWording();
  const isLocated = faults.some(({ sheet, row, column }) => sheet ?? row ?? column);
  const hasSheets = faults.some(({ sheet }) => sheet);
  const cellsOf = (fault: Fault): ReactNode[] => {
    const { sheet, row, column, message } = fault;
    const [location = '', , header] = LOCATION.exec(message) ?? [];
    return [
      ...(hasSheets ? [sheet] : []),
      row,
      <>
        {column} <span className="muted">{header}</span>
      </>,
      word({ ...fault, message: message.slice(location.length) }, { label: null }),
    ];
  };
  return (
    <>
      {isLocated ? (
        <Notice tone="danger" title={texts.refused}>
          <p>{texts.advice}</p>
        </Notice>
      ) : (
        <Problems problems={inWords(faults, words)} />
      )}
      {children}
      {isLocated && (
        <PagedTable
          title={texts.title}
          headers={[...(hasSheets ? [texts.sheet] : []), texts.row, texts.column, texts.cause]}
          rows={faults}
          cellsOf={cellsOf}
        />
      )}
    </>
  );
}
