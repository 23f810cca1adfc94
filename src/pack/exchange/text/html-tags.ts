// In a bank of programming questions, `List<String>`, `Pair<A, B>` and `i<a && b>c` stand unescaped among real tags.

const names = (list: string) => new Set(list.split(' '));
const neverClosed = names('br hr img wbr col source');
const closeOptional = names('p li tr td th dt dd');
const closed = names(
  'a abbr audio b big blockquote caption center cite code colgroup del div dl em figcaption figure font h1 h2 h3 h4 ' +
    'h5 h6 i iframe ins kbd label mark o:p ol pre s samp script section small span strike strong style sub sup svg ' +
    'table tbody tfoot thead tt u ul var video',
);
const tagOrBracket =
  /<(\/?)([a-z][a-z\d:]*)(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?){0,40}\s*\/?>|<(?!!--)/gi;

export function hasClosedTag(text: string): boolean {
  return [...closersIn(text)].some((name) => isKnown(name.toLowerCase()));
}

export function hasTag(text: string): boolean {
  return /<(?!!--)/.test(withStrayBracketsEscaped(text));
}

export function withStrayBracketsEscaped(html: string): string {
  const closers = closersIn(html);
  return html.replace(tagOrBracket, (whole: string, slash?: string, name = '') => {
    const small = name.toLowerCase();
    const standsAlone = (neverClosed.has(small) && !/^[A-Z][a-z]/.test(name)) || closeOptional.has(name);
    return standsAlone || (isKnown(small) && (slash || closers.has(name))) ? whole : whole.replaceAll('<', '&lt;');
  });
}

function isKnown(name: string): boolean {
  return closed.has(name) || closeOptional.has(name);
}

function closersIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/<\/([a-z\d:]+)\s*>/gi), (match) => match[1] ?? ''));
}
