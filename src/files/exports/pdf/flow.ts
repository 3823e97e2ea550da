import type { Table } from '../text-table.js';
import { FULL_WIDTH, PAGE, type Paper, type Style } from './paper.js';

const BOTTOM = PAGE.height - 60;
const PADDING = 3.5;
const GAP = 8;
/** A heading needs room for some of what it heads. */
const ROOM_UNDER_HEADING = 70;

/** Paragraphs and tables from the top down, on as many pages as they need. */
export class Flow {
  private y = Infinity;

  constructor(private readonly paper: Paper) {}

  text(text: string, style: Style, gapAfter = 6): void {
    this.makeRoom(this.paper.heightOf(text, FULL_WIDTH, style));
    this.y += gapAfter + this.paper.write(text, PAGE.margin, this.y, FULL_WIDTH, style);
  }

  heading(text: string, size: number): void {
    this.y += size / 2;
    this.makeRoom(size + ROOM_UNDER_HEADING);
    this.text(text, { size, bold: true, colour: 'accent', lines: 3 }, 4);
  }

  /**
   * Its headings are repeated on each page.
   * @param given The columns' widths. The one that has none takes what the others leave.
   */
  table({ columns, rows }: Table, given: (number | undefined)[]): void {
    const rest = given.reduce((left: number, width = 0) => left - width, FULL_WIDTH);
    const widths = given.map((width = rest) => width);
    const styleOf = (column: number, style: Partial<Style>): Style => ({
      size: 9.5,
      lines: 3,
      align: columns[column].isNumber ? 'right' : 'left',
      ...style,
    });
    const heightOf = (cells: string[], style: Partial<Style>): number =>
      2 * PADDING +
      Math.max(
        ...cells.map((cell, at) => this.paper.heightOf(cell, widths[at] - GAP, styleOf(at, style))),
      );
    const draw = (cells: string[], style: Partial<Style>, isHeading = false): void => {
      const height = heightOf(cells, style);
      if (isHeading) this.paper.fill(PAGE.margin, this.y, FULL_WIDTH, height, 'tint');
      let x = PAGE.margin + GAP / 2;
      cells.forEach((cell, at) => {
        this.paper.write(cell, x, this.y + PADDING - 1, widths[at] - GAP, styleOf(at, style));
        x += widths[at];
      });
      this.y += height;
      this.paper.fill(PAGE.margin, this.y, FULL_WIDTH, 0.5, 'rule');
    };
    const headings = columns.map(({ heading }) => heading);
    rows.forEach(({ cells, bold }, index) => {
      const needed =
        heightOf(cells, { bold }) + (index === 0 ? heightOf(headings, { bold: true }) : 0);
      if (this.makeRoom(needed) || index === 0) draw(headings, { bold: true }, true);
      draw(cells, { bold });
    });
    if (rows.length > 0) this.y += 10;
  }

  /** Writes a line at the foot of every page. */
  footers(left: string, right: (page: number, pages: number) => string): void {
    const { count } = this.paper.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.paper.pdf.switchToPage(page);
      const style: Style = { size: 9, colour: 'muted', lines: 1 };
      this.paper.write(left, PAGE.margin, BOTTOM + 18, FULL_WIDTH - 90, style);
      this.paper.write(right(page + 1, count), PAGE.margin, BOTTOM + 18, FULL_WIDTH, {
        ...style,
        align: 'right',
      });
    }
  }

  /** Returns whether it began a page. */
  private makeRoom(height: number): boolean {
    if (this.y + height <= BOTTOM) return false;
    this.paper.pdf.addPage();
    this.y = PAGE.margin;
    return true;
  }
}
