import { columnOf, type Day } from '../../../dates.js';
import type { ChangedStop } from '../changed-stop.js';
import type { Occurrence } from '../exported.js';
import { letterWordsFor } from '../letter-words.js';
import { rhythmIn } from '../rhythm.js';
import { capitalised, dateIn, showSpan, wordsFor } from '../words.js';
import { PAGE, Paper, type Style } from './paper.js';

export interface Letters {
  serviceName: string;
  locale: string;
  today: Day;
  startsOn: Day;
  letters: Letter[];
}

export interface Letter extends ChangedStop {
  /** The lines under the lender's name. */
  address: string[];
  visits: Occurrence[];
  /** The stop's public page. */
  url?: string;
}

const LEFT = 62;
const WIDTH = PAGE.width - 2 * LEFT;
/** Where the window of an envelope shows an A4 sheet that is folded in three. */
const ADDRESS_TOP = 132;
const MOST_ADDRESS_LINES = 6;
const BODY_TOP = 262;
const BODY: Style = { size: 12, lines: 4 };

/** A page for each. */
export function writeLetters(content: Letters): Promise<Buffer> {
  const { serviceName, locale, today, letters } = content;
  const { title, none } = letterWordsFor(locale);
  const paper = new Paper(`${title} – ${serviceName}`, wordsFor(locale), columnOf(today));
  for (const letter of letters) {
    drawHead(paper, content);
    const lines = [letter.lender.name, ...letter.address].slice(0, MOST_ADDRESS_LINES);
    lines.forEach((line, row) =>
      paper.write(line, LEFT, ADDRESS_TOP + 15 * row, 330, { size: 12, bold: row === 0, lines: 1 }),
    );
    drawBody(paper, letter, content);
  }
  if (letters.length === 0) {
    drawHead(paper, content);
    paper.write(none, LEFT, ADDRESS_TOP, WIDTH, BODY);
  }
  return paper.finish();
}

function drawHead(paper: Paper, { serviceName, locale, today }: Letters): void {
  paper.pdf.addPage();
  paper.write(serviceName, LEFT, 52, WIDTH - 130, {
    size: 17,
    bold: true,
    colour: 'accent',
    lines: 1,
  });
  const date = dateIn(wordsFor(locale), today, 'plain');
  paper.write(date, LEFT, 58, WIDTH, { size: 11, colour: 'muted', align: 'right' });
  paper.fill(LEFT, 80, WIDTH, 1.5, 'accent');
}

function drawBody(paper: Paper, letter: Letter, { serviceName, locale, startsOn }: Letters): void {
  const [words, texts] = [wordsFor(locale), letterWordsFor(locale)];
  const { lender, kind, before, after, nearest, visits, url } = letter;
  const date = dateIn(words, startsOn, 'plain');
  let y = BODY_TOP;
  const say = (text: string, style: Style, gap: number): void => {
    y += gap + paper.write(text, LEFT, y, WIDTH, style);
  };
  const heading = (text: string): void => say(text, { size: 11, colour: 'muted' }, 1);

  say(texts[kind], { size: 20, bold: true }, 10);
  const news = !after ? texts.dropped : before ? texts.changed : texts.added;
  const onlyWeeks = kind === 'OTHER_DATES' && before?.weekday === after?.weekday;
  say(
    [texts.begins(date), news(lender.name), ...(onlyWeeks ? [texts.otherWeeks] : [])].join(' '),
    BODY,
    16,
  );
  if (before) {
    heading(texts.until);
    say(rhythmIn(words, before), { size: 13, lines: 1 }, 12);
  }
  if (after) {
    paper.fill(LEFT - 10, y - 4, WIDTH + 20, 46, 'tint');
    heading(texts.from(date));
    say(rhythmIn(words, after), { size: 16, bold: true, colour: 'accent', lines: 1 }, 24);
  }
  if (visits.length > 0) {
    heading(texts.firstVisits);
    for (const visit of visits)
      say(`${capitalised(dateIn(words, visit.date, 'full'))}, ${showSpan(visit)}`, BODY, 2);
    y += 12;
  }
  if (nearest) {
    const kilometres = nearest.kilometres.toLocaleString(words.tag, { maximumFractionDigits: 1 });
    heading(texts.nearest);
    say(texts.away(nearest.name, kilometres), { size: 13, bold: true, lines: 2 }, 2);
    say(rhythmIn(words, nearest.rhythm), BODY, 16);
  }
  if (url) {
    heading(texts.online);
    say(url, { size: 10, lines: 3 }, 16);
  }
  y += 8;
  say(texts.regards, BODY, 2);
  say(serviceName, { ...BODY, bold: true, lines: 2 }, 0);
}
