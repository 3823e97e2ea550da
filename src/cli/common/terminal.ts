/** Controls, line separators, and the marks that turn the direction of text. */
export const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Makes a name from a file harmless: it can neither move the cursor nor forge a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

export function print(lines: string[]): void {
  process.stdout.write(joined(lines));
}

export function printError(lines: string[]): void {
  process.stderr.write(joined(lines));
}

function joined(lines: string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** Pads each cell but a row's last to the width of its column. */
export function columns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.slice(0, -1).forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
