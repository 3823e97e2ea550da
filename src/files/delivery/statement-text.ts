// A statement as tables. The page, the PDF and the sheet all show these, so they cannot differ.

import { columnOf } from '../../dates.js';
import { sumBy, groupBy } from '../../lists.js';
import { apportion } from '../../measures.js';
import { type StatementWords, statementWordsFor } from './statement-words.js';
import type { MunicipalityVisits, Statement, VisitCounts } from './statement.js';
import type { Table } from '../exports/text-table.js';

/** A number stays one until it is shown, so that a sheet can add it up. */
export type Cell = string | { amount: number; decimals: number };

export interface Section {
  title: string;
  headings: string[];
  rows: Cell[][];
  /** The last row adds up the others. */
  hasTotal?: boolean;
}

interface Figure {
  heading: string;
  /** Of each municipality, in order. */
  amounts: number[];
  decimals: number;
}

const COUNTS = [
  'planned',
  'made',
  'missed',
  'cancelled',
  'unreported',
  'toCome',
  'visitors',
] as const;

const whole = (amount: number): Cell => ({ amount, decimals: 0 });
const sum = (amounts: number[]): number => sumBy(amounts, Number);

/** Rounded so that the parts still add up to the rounded whole. */
function rounded(amounts: number[], decimals: number): number[] {
  const scale = 10 ** decimals;
  return apportion(Math.round(sum(amounts) * scale), amounts).map((part) => part / scale);
}

export class StatementText {
  readonly words: StatementWords;
  private readonly chosen?: MunicipalityVisits;
  private readonly counts: (typeof COUNTS)[number][];

  /** @param municipality Absent: all of them. Null: the places that name none. */
  constructor(
    private readonly statement: Statement,
    locale: string,
    municipality?: string | null,
  ) {
    const { municipalities } = statement;
    this.words = statementWordsFor(locale);
    this.chosen = municipalities.find((one) => one.municipality === municipality);
    this.counts = COUNTS.filter(
      (name) => name !== 'toCome' || municipalities.some(({ all }) => all.toCome),
    );
  }

  get title(): string {
    return this.chosen ? this.words.titleFor(this.nameOf(this.chosen)) : this.words.title;
  }

  get byline(): string {
    const { serviceName, from, to, knownOn } = this.statement;
    const dates = new Intl.DateTimeFormat(this.words.tag, { dateStyle: 'long', timeZone: 'UTC' });
    return `${serviceName} · ${dates.formatRange(columnOf(from), columnOf(to))} · ${this.words.known(dates.format(columnOf(knownOn)))}`;
  }

  get method(): string[] {
    const { words, statement } = this;
    const isUnmeasured = statement.municipalities.some(
      (one) => one.cost === null || one.distanceMetres === null,
    );
    const caveats = [
      isUnmeasured && words.unmeasured,
      statement.travelIsEstimated && words.estimated,
    ];
    return [words.counting, words.sharing, words.adding, ...caveats.filter((one) => one !== false)];
  }

  get sections(): Section[] {
    const { chosen, words } = this;
    const sections = chosen
      ? [this.summary(chosen), this.causes([chosen]), this.stops(chosen)]
      : [
          this.byMunicipality(words.delivery, this.countFigures()),
          this.byMunicipality(words.shares, this.withShare(this.shareFigures())),
          this.causes(this.statement.municipalities),
        ];
    return sections.filter(({ rows }) => rows.length > 0);
  }

  tableOf({ headings, rows, hasTotal }: Section): Table {
    const show = (cell: Cell): string =>
      typeof cell === 'string'
        ? cell
        : cell.amount.toLocaleString(this.words.tag, {
            minimumFractionDigits: cell.decimals,
            maximumFractionDigits: cell.decimals,
          });
    return {
      columns: headings.map((heading, column) => ({
        heading,
        isNumber: typeof rows[0][column] !== 'string',
      })),
      rows: rows.map((cells, row) => ({
        cells: cells.map(show),
        bold: hasTotal && row === rows.length - 1,
      })),
    };
  }

  private nameOf = ({ municipality }: MunicipalityVisits): string =>
    municipality ?? this.words.elsewhere;

  private countFigures(): Figure[] {
    return this.counts.map((name) => ({
      heading: this.words[name],
      amounts: this.statement.municipalities.map(({ all }) => all[name]),
      decimals: 0,
    }));
  }

  private shareFigures(): Figure[] {
    const { words } = this;
    const { municipalities, currency } = this.statement;
    const figure = (
      heading: string,
      of: (one: MunicipalityVisits) => number | null,
      unit: number,
      decimals: number,
    ): Figure[] => {
      const amounts = municipalities.map(of);
      if (amounts.includes(null)) return [];
      return [
        {
          heading,
          decimals,
          amounts: rounded(
            amounts.map((one) => Number(one) / unit),
            decimals,
          ),
        },
      ];
    };
    return [
      ...figure(words.serviceHours, ({ all }) => all.serviceMinutes, 60, 1),
      ...figure(words.hours, ({ elapsedMinutes }) => elapsedMinutes, 60, 1),
      ...figure(words.kilometres, ({ distanceMetres }) => distanceMetres, 1000, 1),
      ...figure(currency ? `${words.cost} (${currency})` : words.cost, ({ cost }) => cost, 100, 2),
    ];
  }

  /** Adds each municipality's share of the cost, or with no costs of the hours. */
  private withShare(figures: Figure[]): Figure[] {
    const { municipalities } = this.statement;
    const hasCosts = municipalities.every(({ cost }) => cost !== null);
    const heading = `${hasCosts ? this.words.cost : this.words.hours} (%)`;
    const amounts = percentages(figures[hasCosts ? figures.length - 1 : 1].amounts);
    return [...figures, { heading, amounts, decimals: 1 }];
  }

  private byMunicipality(title: string, figures: Figure[]): Section {
    const { municipalities } = this.statement;
    const row = (name: string, pick: (amounts: number[]) => number): Cell[] => [
      name,
      ...figures.map(({ amounts, decimals }) => ({ amount: pick(amounts), decimals })),
    ];
    const rows = municipalities.map((one, index) =>
      row(this.nameOf(one), (amounts) => amounts[index]),
    );
    return {
      title,
      headings: [this.words.municipality, ...figures.map(({ heading }) => heading)],
      rows: rows.length > 0 ? [...rows, row(this.words.total, sum)] : [],
      hasTotal: true,
    };
  }

  private summary(chosen: MunicipalityVisits): Section {
    const { words } = this;
    const index = this.statement.municipalities.indexOf(chosen);
    return {
      title: words.summary,
      headings: [words.visits, this.nameOf(chosen), words.whole, `${words.share} (%)`],
      rows: [...this.countFigures(), ...this.shareFigures()].map(
        ({ heading, amounts, decimals }) => [
          heading,
          { amount: amounts[index], decimals },
          { amount: sum(amounts), decimals },
          { amount: percentages(amounts)[index], decimals: 1 },
        ],
      ),
    };
  }

  private causes(municipalities: MunicipalityVisits[]): Section {
    const { words } = this;
    const lines = [
      ...municipalities
        .flatMap(({ missedBy }) => missedBy)
        .map(({ cause, visits }) => ({ texts: [words.missed, words[cause]], visits })),
      ...municipalities
        .flatMap(({ cancelledBy }) => cancelledBy)
        .map(({ cause, reason, visits }) => ({
          texts: [words.cancelled, reason ? `${words[cause]}: ${reason}` : words[cause]],
          visits,
        })),
    ];
    return {
      title: words.causes,
      headings: [words.outcome, words.cause, words.visits],
      rows: groupBy(lines, ({ texts }) => texts.join()).map((same) => [
        ...same[0].texts,
        whole(sumBy(same, ({ visits }) => visits)),
      ]),
    };
  }

  private stops({ stops, privateLenders, all }: MunicipalityVisits): Section {
    const { words } = this;
    const row = (name: string, counts: VisitCounts): Cell[] => [
      name,
      ...this.counts.map((count) => whole(counts[count])),
    ];
    return {
      title: words.stops,
      headings: [words.stop, ...this.counts.map((name) => words[name])],
      rows: [
        ...stops.map(({ name, counts }) => row(name, counts)),
        ...(privateLenders.planned > 0 ? [row(words.privateLenders, privateLenders)] : []),
        row(words.total, all),
      ],
      hasTotal: true,
    };
  }
}

const percentages = (amounts: number[]): number[] =>
  apportion(sum(amounts) > 0 ? 1000 : 0, amounts).map((part) => part / 10);
