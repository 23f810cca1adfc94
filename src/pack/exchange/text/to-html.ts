import { Marked } from 'marked';

/** They let an import tell our source files from the question round them. */
export const classes = { file: 'source-file', lineNumber: 'line-number' } as const;

const marked = new Marked({
  gfm: true,
  breaks: true,
  renderer: { html: ({ text, block }) => (block ? `<p>${withBreaks(text.trim())}</p>` : withBreaks(text)) },
  // After a typed `<code>` or `<pre>`, marked would pass the text on unescaped.
  walkTokens(token) {
    if (token.type === 'text') token.escaped = false;
  },
});

/** HTML that shows what we show: `List<String>` is text, and a line end is a line break. */
export function markdownToHtml(markdown: string): string {
  const html = marked.parse(markdown, { async: false }).trim();
  // With no paragraph round it, a short option stays on the line of its radio button.
  return html.startsWith('<p>') && html.indexOf('</p>') === html.length - 4 ? html.slice(3, -4) : html;
}

/** The lines are numbered, because options speak of them by number. */
export function sourceFileToHtml(path: string, code: string): string {
  const lines = code.split(/(?<=\n)/);
  const numbered = lines.map((line, index) => {
    const number = `${index + 1}`.padStart(`${lines.length}`.length);
    return `<span class="${classes.lineNumber}" style="color:gray">${number}  </span>${escaped(line)}`;
  });
  return `<div class="${classes.file}"><p><strong>${escaped(path)}</strong></p><pre>${numbered.join('')}</pre></div>`;
}

function withBreaks(text: string): string {
  return escaped(text).replaceAll('\n', '<br>');
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
