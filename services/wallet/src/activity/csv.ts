// Spreadsheets skip leading blanks, read the full-width signs as formulas too, and split on semicolons in many
// languages, where a quoted field does not hold together. So a sign is defused after any separator as well.
const FORMULA_START = /(?<=^|[;,\t\r\n])(?=[\s"\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/gu;

function cell(text: string): string {
  return `"${text.replace(FORMULA_START, "'").replaceAll('"', '""')}"`;
}

/** RFC 4180, with no cell that a spreadsheet would run. */
export function csvRow(cells: readonly (string | undefined)[]): string {
  return `${cells.map((text = '') => cell(text)).join(',')}\r\n`;
}
