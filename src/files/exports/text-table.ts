// A table in words, which a page and a PDF can both show.
export interface Row {
  cells: string[];
  bold?: boolean;
}

export interface Table {
  columns: { heading: string; isNumber?: boolean }[];
  rows: Row[];
}
