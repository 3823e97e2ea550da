// An appraisal in words and tables. The page and the PDF both show these, so they cannot differ.
import { appraisalWordsFor, type AppraisalWords } from './appraisal-words.js';
import type { Drive, Figures, Outcome, Reference, Terms } from './appraisal.js';
import type { Row, Table } from './text-table.js';

export interface Today extends Omit<Reference, 'visits' | 'standingCosts'> {
  kind: 'SAVINGS' | 'MOVES';
}

export const letterOf = (index: number): string => String.fromCharCode(65 + index);

export class AppraisalText {
  readonly texts: AppraisalWords;

  constructor(
    private readonly today: Today,
    locale: string,
  ) {
    this.texts = appraisalWordsFor(locale);
  }

  get introduction(): string {
    return `${this.texts.cycle(this.today.weeks)} ${this.texts.against[this.today.source]}`;
  }

  get notes(): string[] {
    return [...this.texts.notes, ...(this.today.travelIsEstimated ? [this.texts.estimated] : [])];
  }

  titleOf(terms: Terms, index: number): string {
    return `${this.texts.option(letterOf(index))}: ${this.termsIn(terms)}`;
  }

  /** @param first The index of the first of these options. */
  summary(outcomes: (Outcome | null)[], first = 0): Table {
    const { texts } = this;
    const { figures: today, kind } = this.today;
    const row = (
      name: string,
      ofToday: string,
      read: (outcome: Outcome) => string,
      bold = false,
    ): Row => ({
      cells: [name, ofToday, ...outcomes.map((outcome) => (outcome ? read(outcome) : '–'))],
      bold,
    });
    const figure = (
      name: string,
      key: keyof Figures,
      show = (value: number) => this.number(value),
      bold = false,
    ): Row[] =>
      today[key] === null
        ? []
        : [row(name, show(today[key]), (outcome) => show(outcome[key] ?? 0), bold)];
    const saved = (
      name: string,
      key: 'totalCost' | 'elapsedMinutes',
      show: (value: number) => string,
    ): Row =>
      row(
        name,
        '',
        (outcome) => this.withShare(show, (today[key] ?? 0) - (outcome[key] ?? 0), today[key] ?? 0),
        true,
      );
    const money = (hundredths: number): string => this.money(hundredths);
    const hours = (minutes: number): string => this.number(minutes / 60, 1);
    const count = (value: number): string => this.number(value);
    const hasCosts = today.totalCost !== null;
    const rows = [
      ...(today.standingCost === null ? [] : figure(texts.runningCost, 'runningCost', money)),
      ...figure(texts.standingCost, 'standingCost', money),
      ...figure(texts.totalCost, 'totalCost', money, true),
      ...(hasCosts ? [saved(texts.saving, 'totalCost', money)] : []),
      ...figure(texts.hours, 'elapsedMinutes', hours),
      ...(hasCosts ? [] : [saved(texts.hoursSaved, 'elapsedMinutes', hours)]),
      ...figure(texts.kilometres, 'metres', (metres) => count(metres / 1000)),
      ...figure(texts.vehicles, 'vehicles'),
      ...figure(texts.days, 'days'),
      ...figure(texts.lenders, 'lenders'),
      ...figure(texts.visits, 'visits'),
      row(texts.lendersKept, '', ({ lendersKept }) =>
        this.withShare(count, lendersKept, today.lenders),
      ),
      row(texts.visitsKept, '', ({ visitsKept }) =>
        this.withShare(count, visitsKept, today.visits),
      ),
      row(texts.lendersLost, '', ({ lendersLost }) => count(lendersLost), true),
      row(texts.fewerVisits, '', ({ lendersWithFewerVisits }) => count(lendersWithFewerVisits)),
      row(texts.newDay, '', ({ lendersOnNewDay }) => count(lendersOnNewDay), kind === 'MOVES'),
    ];
    const headings = [
      texts.today,
      ...outcomes.map((_, index) => texts.option(letterOf(first + index))),
    ];
    return {
      columns: [
        { heading: texts.perCycle },
        ...headings.map((heading) => ({ heading, isNumber: true })),
      ],
      rows,
    };
  }

  /** Those in which something changes, and a note on the others. */
  municipalities({ municipalities }: Outcome): Table & { note?: string } {
    const { texts } = this;
    const changed = municipalities.filter(
      (one) =>
        one.lenders !== one.lendersBefore ||
        one.visits !== one.visitsBefore ||
        one.lostStops.length + one.privateLost > 0,
    );
    const others = municipalities.length - changed.length;
    const change = (before: number, after: number): string =>
      `${this.number(before)} → ${this.number(after)}`;
    return {
      columns: [
        { heading: texts.municipality },
        ...[texts.lendersShort, texts.visits, texts.lost].map((heading) => ({
          heading,
          isNumber: true,
        })),
      ],
      rows: changed.map((one) => ({
        cells: [
          one.name ?? texts.elsewhere,
          change(one.lendersBefore, one.lenders),
          change(one.visitsBefore, one.visits),
          this.number(one.lostStops.length + one.privateLost),
        ],
      })),
      note: others > 0 && changed.length > 0 ? texts.unchanged(others) : undefined,
    };
  }

  losses({ municipalities }: Outcome): Table {
    const { texts } = this;
    return {
      columns: [
        { heading: texts.municipality },
        { heading: texts.stop },
        { heading: texts.next },
        { heading: texts.drive, isNumber: true },
      ],
      rows: municipalities.flatMap(({ name, lostStops, privateLost, privateDrive }) => {
        const stops = lostStops.map((stop) => [
          stop.name,
          stop.next?.name ?? '–',
          this.drive(stop.next),
        ]);
        const drive = this.drive(privateDrive);
        if (privateLost > 0)
          stops.push([
            texts.privateLost(privateLost),
            '',
            privateLost > 1 && privateDrive?.minutes ? texts.atMost(drive) : drive,
          ]);
        return stops.map((cells) => ({ cells: [name ?? texts.elsewhere, ...cells] }));
      }),
    };
  }

  private termsIn({ cutPercent, budget, withoutVehicles, dayPriceMinutes }: Terms): string {
    const { texts } = this;
    const cut = budget === undefined ? texts.lessTime : texts.lessMoney;
    const vehicles = new Intl.ListFormat(this.texts.tag).format(
      withoutVehicles.map(({ name }) => name),
    );
    const parts = [
      cutPercent === undefined
        ? budget !== undefined && texts.budget(this.money(budget))
        : cut(this.number(cutPercent, 2)),
      vehicles !== '' && texts.without(vehicles),
    ];
    return (
      parts.filter(Boolean).join('. ') ||
      (dayPriceMinutes === undefined ? texts.asItIs : texts.fewerMoves)
    );
  }

  private drive(next: Drive | null): string {
    if (!next) return '';
    if (next.minutes === 0 && !next.metres) return this.texts.samePlace;
    const distance = next.metres === null ? '' : `${this.number(next.metres / 1000, 1)} km, `;
    return `${distance}${next.minutes} min`;
  }

  private withShare(show: (value: number) => string, part: number, whole: number): string {
    // Rounded down, so that 100% is all.
    const share = Math.trunc((1000 * part) / (whole || 1)) / 1000;
    return `${show(part)} (${(share || 0).toLocaleString(this.texts.tag, { style: 'percent', maximumFractionDigits: 1 })})`;
  }

  number(value: number, maximumFractionDigits = 0): string {
    return value.toLocaleString(this.texts.tag, { maximumFractionDigits });
  }

  money(hundredths: number): string {
    const { currency } = this.today;
    const style = currency === null ? {} : ({ style: 'currency', currency } as const);
    return (hundredths / 100).toLocaleString(this.texts.tag, {
      ...style,
      minimumFractionDigits: 0,
      maximumFractionDigits: 0,
    });
  }
}
