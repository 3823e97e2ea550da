import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { create } from 'fontkit';
import PDFDocument from 'pdfkit';
import { oneLine } from '../exported.js';
import type { Words } from '../words.js';

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89, margin: 44 };
export const RIGHT = PAGE.width - PAGE.margin;
export const FULL_WIDTH = RIGHT - PAGE.margin;

/** Nothing rests on colour alone, since most of these are printed in black. */
export const COLOURS = {
  ink: '#1b1f23',
  muted: '#555c63',
  accent: '#14505c',
  alert: '#a3211a',
  rule: '#c3c9cd',
  tint: '#eaf1f2',
  white: '#ffffff',
};

// PDF's built-in fonts stop at Windows-1252, which has no ŋ, ł or ŵ.
// Each is opened once, because decoding its tables is most of the work of a short document. pdfkit
// takes an open font, though its types do not say so.
const [REGULAR, BOLD] = ['Regular', 'Bold'].map((weight) => {
  const path = createRequire(import.meta.url).resolve(`source-sans/TTF/SourceSans3-${weight}.ttf`);
  return create(readFileSync(path)) as unknown as string;
});

export interface Style {
  size: number;
  bold?: boolean;
  colour?: keyof typeof COLOURS;
  align?: 'left' | 'right';
  strike?: boolean;
  /** Text past this many lines ends in an ellipsis. */
  lines?: number;
}

const LINE_HEIGHT = 1.2;

/** A PDF on which everything is placed by hand: no text ever starts a page of its own accord. */
export class Paper {
  readonly pdf: PDFKit.PDFDocument;

  /** @param madeAt Given, so that the same content is always the same bytes. */
  constructor(title: string, { tag }: Words, madeAt: Date) {
    this.pdf = new PDFDocument({
      size: 'A4',
      margin: 0,
      autoFirstPage: false,
      bufferPages: true,
      font: REGULAR,
      lang: tag,
      displayTitle: true,
      info: { Title: oneLine(title), Creator: 'Bokbuss', CreationDate: madeAt },
    });
    this.pdf.registerFont('regular', REGULAR).registerFont('bold', BOLD);
  }

  /** Returns the height that it took. */
  write(text: string, x: number, y: number, width: number, style: Style): number {
    const height = this.heightOf(text, width, style);
    this.pdf.fillColor(COLOURS[style.colour ?? 'ink']).text(oneLine(text), x, y, {
      ...this.use(style, width),
      height: height + style.size / 2,
      ellipsis: true,
    });
    return height;
  }

  heightOf(text: string, width: number, style: Style): number {
    const height = this.pdf.heightOfString(oneLine(text), this.use(style, width));
    return Math.min(height, (style.lines ?? Infinity) * style.size * LINE_HEIGHT);
  }

  fill(x: number, y: number, width: number, height: number, colour: keyof typeof COLOURS): void {
    this.pdf.rect(x, y, width, height).fill(COLOURS[colour]);
  }

  finish(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  private use({ size, bold, align, strike }: Style, width: number): PDFKit.Mixins.TextOptions {
    this.pdf.font(bold ? 'bold' : 'regular').fontSize(size);
    return { width, align, strike, lineGap: size * LINE_HEIGHT - this.pdf.currentLineHeight(true) };
  }
}
