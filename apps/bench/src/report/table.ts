/** Rows of text under a heading. The first `labels` columns are words, and the rest figures. */
export interface Table {
  head: string[];
  rows: string[][];
  labels: number;
}

export function asMarkdown({ head, rows, labels }: Table): string {
  const rule = head.map((_, column) => (column < labels ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function asText({ head, rows, labels }: Table): string {
  const lines = [head, ...rows].map((cells) => cells.map((cell) => cell.replace(/\*\*|`/g, '')));
  const widths = head.map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const pad = (cell: string, column: number): string =>
    column < labels ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return lines.map((cells) => `  ${cells.map(pad).join('  ')}`.trimEnd()).join('\n');
}
