/** Text that is already safe to stand in a page. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which everything but other markup is escaped. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(contents[index - 1]) + part));
}

export function section(id: string, heading: string, ...contents: Content[]): Markup {
  return html`<section aria-labelledby="${id}"><h2 id="${id}">${heading}</h2>\n${contents}</section>\n`;
}

export function paragraphs(lines: readonly string[], style = ""): Markup {
  return html`${lines.map((line) => html`<p class="${style}">${line}</p>\n`)}`;
}

interface TableOptions {
  /** Its name for screen readers. */
  label: string;
  style?: string;
  /** The columns that hold figures. */
  numeric?: readonly number[];
  /** The row to set off, counted after the header. */
  marked?: number;
}

/** A table whose first row and first column are headers. On a narrow screen it scrolls sideways, by keyboard too. */
export function table([header, ...rows]: readonly (readonly Content[])[], options: TableOptions): Markup {
  const { label, style = "", numeric = [], marked } = options;
  const alignment = (column: number) => numeric.includes(column) && html` class="figure"`;
  const cell = (content: Content, column: number) =>
    column === 0 ? html`<th scope="row">${content}</th>` : html`<td${alignment(column)}>${content}</td>`;
  return html`<div class="scroll" role="group" aria-label="${label}" tabindex="0"><table class="${style}">
<thead><tr>${header.map((content, column) => html`<th scope="col"${alignment(column)}>${content}</th>`)}</tr></thead>
<tbody>${rows.map((row, index) => html`<tr${index === marked && html` class="marked"`}>${row.map(cell)}</tr>\n`)}</tbody>
</table></div>\n`;
}
