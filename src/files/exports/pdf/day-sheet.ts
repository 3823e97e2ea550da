import { columnOf, type Day } from '../../../dates.js';
import type { Heading } from '../exported.js';
import {
  capitalised,
  caveatsOf,
  dateIn,
  kilometres,
  weekdayIn,
  wordsFor,
  type Words,
} from '../words.js';
import { alertOf, linesOf, type DaySheet, type Line } from './day-sheet-lines.js';
import { FULL_WIDTH, PAGE, Paper, RIGHT, type Style } from './paper.js';

export interface DaySheets extends Heading {
  today: Day;
  sheets: DaySheet[];
}

const LEFT = PAGE.margin;
const FOOTER_TOP = 790;
const PADDING = 5;
const TWO_DRIVE_LINES = 36;

/** Where each column starts, and its width. */
const COLUMNS = {
  drive: [LEFT, 46],
  time: [LEFT + 60, 80],
  stop: [LEFT + 142, FULL_WIDTH - 202],
  stay: [RIGHT - 56, 50],
} as const;

/** Each day starts a page, so that the pages can be handed out. */
export function writeDaySheets(content: DaySheets): Promise<Buffer> {
  const words = wordsFor(content.locale);
  const title = `${words.daySheet} – ${content.serviceName}`;
  const paper = new Paper(title, words, columnOf(content.today));
  for (const sheet of content.sheets) {
    const firstPage = paper.pdf.bufferedPageRange().count;
    let y = startPage(paper, title, sheet, content, false);
    for (const line of linesOf(sheet, words)) {
      if (y + heightOf(paper, line) > FOOTER_TOP - 8) {
        y = startPage(paper, title, sheet, content, true);
      }
      y += drawLine(paper, line, y, words);
    }
    drawFooters(paper, content, words, firstPage);
  }
  if (content.sheets.length === 0) {
    drawTitle(paper, title, words.noRuns);
    drawFooters(paper, content, words, 0);
  }
  return paper.finish();
}

function drawTitle(paper: Paper, above: string, title: string): number {
  paper.pdf.addPage();
  paper.write(above, LEFT, 38, FULL_WIDTH, { size: 11, colour: 'muted', lines: 1 });
  return 56 + paper.write(title, LEFT, 52, FULL_WIDTH, { size: 24, bold: true, colour: 'accent' });
}

/** Returns where the table's first line goes. */
function startPage(
  paper: Paper,
  above: string,
  sheet: DaySheet,
  { locale, travelIsEstimated }: Heading,
  isContinued: boolean,
): number {
  const words = wordsFor(locale);
  const { date, dated, reason, shift, run, vehicle, depot } = sheet;
  const day =
    date === undefined
      ? `${words.week} ${sheet.week}, ${weekdayIn(words, sheet.weekday)}`
      : capitalised(dateIn(words, date, 'full'));
  let y = drawTitle(paper, above, isContinued ? `${day} (${words.continued})` : day);

  const isLong = shift && (shift.dayOfRun > 1 || shift.hotel);
  const facts = [
    [words.vehicle, vehicle.name],
    [words.run, isLong ? `${run.name}, ${words.dayOfRun(shift.dayOfRun)}` : run.name],
    [words.depot, depot.name],
  ];
  if (shift?.distanceMetres !== undefined) {
    const unit = travelIsEstimated ? words.estimatedKm : 'km';
    facts.push([words.distance, `${kilometres(words, shift.distanceMetres)} ${unit}`]);
  }
  const width = FULL_WIDTH / facts.length;
  const heights = facts.map(([label, value], column) => {
    const x = LEFT + column * width;
    paper.write(label, x, y + 4, width - 10, { size: 9, colour: 'muted' });
    return paper.write(value, x, y + 15, width - 10, { size: 13, bold: true, lines: 3 });
  });
  y += 26 + Math.max(...heights);

  const alert = [
    dated && alertOf(sheet, dated, words),
    sheet.plannedVehicle && words.takenOverFrom(sheet.plannedVehicle.name),
  ]
    .filter(Boolean)
    .join('. ');
  if (alert) {
    const text = reason ? `${alert}: ${reason}` : alert;
    const style: Style = { size: 13, bold: true, colour: 'alert', lines: 3 };
    const height = paper.write(text, LEFT + 12, y, FULL_WIDTH - 12, style);
    paper.fill(LEFT, y, 4, height + 3, 'alert');
    y += height + 14;
  }
  return y + drawHeader(paper, words, y);
}

function drawHeader(paper: Paper, words: Words, y: number): number {
  paper.fill(LEFT, y, FULL_WIDTH, 20, 'accent');
  for (const column of ['drive', 'time', 'stop', 'stay'] as const) {
    const [x, width] = COLUMNS[column];
    const align = column === 'drive' || column === 'stay' ? 'right' : 'left';
    paper.write(words[column], x, y + 3, width, { size: 10, bold: true, colour: 'white', align });
  }
  return 20;
}

/** What stands in the stop's column, from the top. */
function textsOf({ title, alert, details, isVisit, isOff }: Line): [string, Style][] {
  return [
    [title, { size: 12, bold: isVisit && !isOff, strike: isOff, colour: isOff ? 'muted' : 'ink' }],
    ...(alert ? [alert] : []).map((text): [string, Style] => [
      text,
      { size: 10, bold: true, colour: 'alert' },
    ]),
    ...details.map((text): [string, Style] => [text, { size: 9.5, colour: 'muted', lines: 12 }]),
  ];
}

const hasKilometres = ({ drivingMetres, isOff }: Line): boolean =>
  typeof drivingMetres === 'number' && !isOff;

const heightOf = (paper: Paper, line: Line): number =>
  Math.max(
    hasKilometres(line) ? TWO_DRIVE_LINES : 0,
    textsOf(line).reduce(
      (height, [text, style]) => height + paper.heightOf(text, COLUMNS.stop[1], style),
      2 * PADDING,
    ),
  );

function drawLine(paper: Paper, line: Line, top: number, words: Words): number {
  const height = heightOf(paper, line);
  if (!line.isVisit) paper.fill(LEFT, top, FULL_WIDTH, height, 'tint');
  paper.fill(LEFT, top + height - 0.5, FULL_WIDTH, 0.5, 'rule');

  const write = (column: keyof typeof COLUMNS, text: string, style: Style, down = 0): number =>
    paper.write(text, COLUMNS[column][0], top + PADDING - 1.5 + down, COLUMNS[column][1], style);
  const writeMinutes = (column: 'drive' | 'stay', minutes: number | null | undefined): void => {
    if (typeof minutes !== 'number' || line.isOff) return;
    write(column, `${minutes} min`, { size: 10, colour: 'muted', align: 'right' }, 2);
  };
  // From left to right, which is the order in which a screen reader gets them.
  const [[title, titleStyle], ...below] = textsOf(line);
  writeMinutes('drive', line.drivingMinutes);
  if (hasKilometres(line)) {
    const text = `${kilometres(words, line.drivingMetres ?? 0)} km`;
    write('drive', text, { size: 9, colour: 'muted', align: 'right' }, 15);
  }
  write('time', line.time, titleStyle);
  let down = write('stop', title, titleStyle);
  writeMinutes('stay', line.stayMinutes);
  for (const [text, style] of below) down += write('stop', text, style, down);
  return height;
}

/** Pages are counted within their day, so that a driver can tell whether one is missing. */
function drawFooters(paper: Paper, content: DaySheets, words: Words, firstPage: number): void {
  const pages = paper.pdf.bufferedPageRange().count - firstPage;
  const printed = words.printed(dateIn(words, content.today, 'plain'));
  const caveats = caveatsOf(content).join(' ');
  const style: Style = { size: 9, colour: 'muted' };
  for (let page = 1; page <= pages; page++) {
    paper.pdf.switchToPage(firstPage + page - 1);
    paper.write(caveats, LEFT, FOOTER_TOP, FULL_WIDTH, { size: 9, bold: true });
    paper.write(printed, LEFT, FOOTER_TOP + 12, FULL_WIDTH / 2, style);
    paper.write(words.page(page, pages), RIGHT - 100, FOOTER_TOP + 12, 100, {
      ...style,
      align: 'right',
    });
  }
}
