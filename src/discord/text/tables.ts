const RULE = /^[\s|:-]+$/;

/** Discord draws no tables, so each row becomes a list item that names its columns. */
export function tablesToLists(markdown: string): string {
  const lines = markdown.split('\n');
  const result: string[] = [];
  let headings: string[] | undefined;
  lines.forEach((line, index) => {
    if (!line.includes('|')) headings = undefined;
    else if (!headings && isRule(lines[index + 1] ?? '')) {
      headings = cellsOf(line);
      return;
    }
    if (!headings) result.push(line);
    else if (!isRule(line)) result.push(listItem(headings, cellsOf(line)));
  });
  return result.join('\n');
}

function isRule(line: string): boolean {
  return RULE.test(line) && line.includes('|') && line.includes('-');
}

function cellsOf(row: string): string[] {
  const inner = row.trim().replace(/^\||(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim());
}

function listItem([, ...headings]: string[], [first = '', ...cells]: string[]): string {
  const facts = cells.flatMap((cell, index) => (cell ? [headings[index] ? `${headings[index]}: ${cell}` : cell] : []));
  const subject = first && !first.includes('*') ? `**${first}**` : first;
  return `- ${[subject, facts.join('; ')].filter(Boolean).join(' — ')}`;
}
