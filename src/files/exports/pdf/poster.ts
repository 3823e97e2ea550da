import { encode } from 'uqr';
import { columnOf, type Day } from '../../../dates.js';
import type { PublishedLender } from '../../pattern.js';
import type { Heading, Occurrence, Rhythm } from '../exported.js';
import { rhythmIn } from '../rhythm.js';
import {
  capitalised,
  caveatsOf,
  changeIn,
  dateIn,
  showSpan,
  wordsFor,
  type Words,
} from '../words.js';
import { COLOURS, FULL_WIDTH, PAGE, Paper, RIGHT, type Style } from './paper.js';

export interface Posters extends Heading {
  today: Day;
  posters: Poster[];
}

export interface Poster {
  stop: PublishedLender;
  /** The first holds now, and each other from its date. */
  rhythms: (Rhythm & { from: Day })[];
  /** As many as fit are shown. */
  visits: Occurrence[];
  /** The stop's public page. */
  url?: string;
}

const LEFT = PAGE.margin;
const FOOTER_TOP = 700;
const CODE_SIZE = 100;
const ROW_HEIGHT = 35;
const GUTTER = 24;
/** A longer address would make a code too fine to scan. */
const MAX_URL_LENGTH = 400;

export function writePosters(content: Posters): Promise<Buffer> {
  const { posters, serviceName } = content;
  const words = wordsFor(content.locale);
  const title = posters.length === 1 ? `${posters[0].stop.name} – ${serviceName}` : serviceName;
  const paper = new Paper(title, words, columnOf(content.today));
  for (const poster of posters) {
    const top = drawStop(paper, poster.stop, drawBanner(paper, serviceName, words));
    drawVisits(paper, poster.visits, words, drawRhythms(paper, poster.rhythms, words, top));
    drawFooter(paper, poster.url, content, words);
  }
  if (posters.length === 0) drawVisits(paper, [], words, drawBanner(paper, serviceName, words));
  return paper.finish();
}

// Each of these returns where the next may begin.

function drawBanner(paper: Paper, serviceName: string, words: Words): number {
  paper.pdf.addPage();
  paper.fill(LEFT, 40, FULL_WIDTH, 82, 'accent');
  const [x, width] = [LEFT + 18, FULL_WIDTH - 36];
  paper.write(words.stopsHere, x, 49, width, { size: 29, bold: true, colour: 'white' });
  paper.write(serviceName, x, 88, width, { size: 15, colour: 'white', lines: 1 });
  return 138;
}

function drawStop(paper: Paper, { name, municipality }: PublishedLender, top: number): number {
  const fits = (size: number): boolean =>
    paper.heightOf(name, FULL_WIDTH, { size, bold: true }) <= 105 &&
    name.split(/[\s-]/).every((word) => paper.pdf.widthOfString(word) <= FULL_WIDTH);
  const size = [48, 42, 34, 28, 21].find(fits) ?? 17;
  let y = top + paper.write(name, LEFT, top, FULL_WIDTH, { size, bold: true, lines: 5 });
  if (municipality) {
    y += paper.write(municipality, LEFT, y + 2, FULL_WIDTH, {
      size: 17,
      colour: 'muted',
      lines: 1,
    });
  }
  return y + 18;
}

function drawRhythms(paper: Paper, rhythms: Poster['rhythms'], words: Words, top: number): number {
  if (rhythms.length === 0) return top;
  const inWords = (rhythm: Rhythm): string => rhythmIn(words, rhythm);
  const fits = (size: number): boolean =>
    paper.heightOf(inWords(rhythms[0]), FULL_WIDTH - 36, { size, bold: true }) < 2 * size;
  const [current, ...later] = rhythms;
  const height = 52 + 21 * later.length;
  const [x, width] = [LEFT + 18, FULL_WIDTH - 36];
  paper.fill(LEFT, top, FULL_WIDTH, height, 'tint');
  const size = [22, 18].find(fits) ?? 14;
  paper.write(inWords(current), x, top + 10, width, { size, bold: true, colour: 'accent' });
  later.forEach((rhythm, line) => {
    const text = `${words.from(dateIn(words, rhythm.from, 'plain'))}: ${inWords(rhythm)}`;
    paper.write(text, x, top + 41 + 21 * line, width, { size: 14, bold: true, lines: 1 });
  });
  return top + height + 20;
}

function drawVisits(paper: Paper, visits: Occurrence[], words: Words, top: number): void {
  const heading = visits.length > 0 ? words.nextVisits : words.noVisits;
  const first = top + 6 + paper.write(heading, LEFT, top, FULL_WIDTH, { size: 18, bold: true });
  const room = Math.floor((FOOTER_TOP - first) / ROW_HEIGHT);
  const rows = Math.min(room, Math.ceil(visits.length / 2));
  const width = (FULL_WIDTH - GUTTER) / 2;
  visits.slice(0, 2 * rows).forEach((visit, place) => {
    const x = LEFT + Math.floor(place / rows) * (width + GUTTER);
    const y = first + (place % rows) * ROW_HEIGHT;
    const change = changeIn(words, visit);
    const strike = visit.status === 'CANCELLED';
    const style: Style = { size: 12, strike, colour: strike ? 'muted' : 'ink', lines: 1 };
    const line = y + (change ? 3 : 10);
    paper.fill(x, y, width, 0.6, 'rule');
    paper.write(capitalised(dateIn(words, visit.date, 'full')), x, line, width - 66, {
      ...style,
      bold: !strike,
    });
    paper.write(showSpan(visit), x + width - 70, line, 70, { ...style, align: 'right' });
    if (change) paper.write(change, x, y + 18, width, { size: 11, bold: true, colour: 'alert' });
  });
}

function drawFooter(paper: Paper, url: string | undefined, content: Posters, words: Words): void {
  const width = FULL_WIDTH - CODE_SIZE - GUTTER;
  paper.fill(LEFT, FOOTER_TOP, FULL_WIDTH, 1.5, 'accent');
  let y = FOOTER_TOP + 12;
  if (url && url.length <= MAX_URL_LENGTH) {
    drawCode(paper, url, RIGHT - CODE_SIZE, y + 2);
    y += 3 + paper.write(words.scan, LEFT, y, width, { size: 13, bold: true });
    y += 8 + paper.write(url, LEFT, y, width, { size: 9, colour: 'muted', lines: 3 });
  }
  for (const note of [
    ...caveatsOf(content),
    words.printed(dateIn(words, content.today, 'plain')),
  ]) {
    y += paper.write(note, LEFT, y, width, { size: 10, colour: 'muted' });
  }
}

function drawCode({ pdf }: Paper, url: string, x: number, y: number): void {
  const { data, size } = encode(url, { ecc: 'M', border: 0 });
  pdf.link(x, y, CODE_SIZE, CODE_SIZE, url);
  pdf.save().translate(x, y);
  pdf.scale(CODE_SIZE / size);
  data.forEach((squares, row) =>
    squares.forEach((isDark, column) => isDark && pdf.rect(column, row, 1, 1)),
  );
  pdf.fill(COLOURS.ink).restore();
}
