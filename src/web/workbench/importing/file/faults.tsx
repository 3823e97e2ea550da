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
    header
    option
  }
`);

export interface Fault extends Problem {
  sheet?: string | null;
  row?: number | null;
  column?: string | null;
  header?: string | null;
  /** The option of the import that answers it, if it is a question. */
  option?: string | null;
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

/** Why a file is refused, by sheet, row and column. The children are ways to put it right here. */
export function Faults({ faults, children }: { faults: Fault[]; children?: ReactNode }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const word = useWording();
  const isLocated = faults.some(({ sheet, row, column }) => sheet ?? row ?? column);
  const hasSheets = faults.some(({ sheet }) => sheet);
  const cellsOf = (fault: Fault): ReactNode[] => {
    const { sheet, row, column, header } = fault;
    return [
      ...(hasSheets ? [sheet] : []),
      row,
      <>
        {column} <span className="muted">{header}</span>
      </>,
      word(fault, { label: null }),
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
