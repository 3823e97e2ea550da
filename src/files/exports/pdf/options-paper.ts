import { columnOf, type Day } from '../../../dates.js';
import { AppraisalText, type Today } from '../appraisal-text.js';
import type { AppraisedOption, Outcome } from '../appraisal.js';
import { dateIn, wordsFor } from '../words.js';
import { Flow } from './flow.js';
import { Paper, type Style } from './paper.js';

export interface OptionsPaper extends Today {
  serviceName: string;
  locale: string;
  madeOn: Day;
  options: AppraisedOption[];
}

const BODY: Style = { size: 10.5, lines: 6 };
const NOTE: Style = { size: 9.5, colour: 'muted' };
/** Beside today's column. */
const OPTIONS_A_TABLE = 4;

/** The options side by side, and then what each means for each municipality. */
export function writeOptionsPaper(content: OptionsPaper): Promise<Buffer> {
  const { kind, serviceName, locale, madeOn, options } = content;
  const words = wordsFor(locale);
  const text = new AppraisalText(content, locale);
  const paper = new Paper(`${text.texts[kind]} – ${serviceName}`, words, columnOf(madeOn));
  const flow = new Flow(paper);
  const byline = `${serviceName}, ${dateIn(words, madeOn, 'plain')}`;

  flow.text(text.texts[kind], { size: 24, bold: true, colour: 'accent' }, 0);
  flow.text(byline, { size: 12, colour: 'muted', lines: 2 }, 12);
  flow.text(text.introduction, BODY, 8);
  options.forEach(({ terms, outcome }, index) => {
    const gap = index === options.length - 1 ? 12 : 2;
    flow.text(text.titleOf(terms, index), { ...BODY, bold: true }, outcome ? gap : 0);
    if (!outcome) flow.text(text.texts.noPlan, BODY, gap);
  });
  for (let first = 0; first < options.length; first += OPTIONS_A_TABLE) {
    const outcomes = options.slice(first, first + OPTIONS_A_TABLE).map(({ outcome }) => outcome);
    const width = Math.min(105, 380 / (outcomes.length + 1));
    flow.table(text.summary(outcomes, first), [
      undefined,
      width - 16,
      ...outcomes.map(() => width + 4),
    ]);
  }
  for (const note of text.notes) flow.text(note, NOTE, 2);
  options.forEach(({ terms, outcome }, index) => {
    if (!outcome || (kind === 'MOVES' && outcome.lendersLost === 0)) return;
    flow.heading(text.titleOf(terms, index), 15);
    writeOutcome(flow, text, outcome);
  });
  flow.footers(byline, words.page);
  return paper.finish();
}

function writeOutcome(flow: Flow, text: AppraisalText, outcome: Outcome): void {
  const municipalities = text.municipalities(outcome);
  flow.table(municipalities, [undefined, 90, 90, 90]);
  if (municipalities.note) flow.text(municipalities.note, NOTE);
  if (outcome.lendersLost === 0) return flow.text(text.texts.nobodyLoses, BODY);
  flow.heading(text.texts.whoLoses, 11.5);
  flow.table(text.losses(outcome), [90, undefined, 170, 100]);
}
