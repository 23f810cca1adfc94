import fc from 'fast-check';
import { expect, test } from 'vitest';
import { htmlToMarkdown } from '../../src/pack/exchange/text/from-html.ts';
import { plainToMarkdown } from '../../src/pack/exchange/text/from-plain.ts';
import { shown } from './read.ts';

const fromHtml = (html) => htmlToMarkdown(html, { lineBreaks: 'spaces', lose() {} }).markdown;

test.each([
  'a * b * c',
  'MAX_SIZE and MIN_SIZE',
  'List<String>',
  'items[0]',
  'a && b',
  'Use `final` **here**',
  '#x',
  '-1',
  'C:\\temp',
])('%s needs no backslash', (text) => expect(plainToMarkdown(text)).toBe(text));

test.each([
  ['a*b*c', 'a\\*b\\*c'],
  ['___', '\\___'],
  ['__proto__', '\\_\\_proto\\_\\_'],
  ['- balance: long', '\\- balance: long'],
  ['# audit()', '\\# audit()'],
  ['1.', '1\\.'],
  ['calls[0](x)', 'calls[0]\\(x)'],
  ['Look:\n    x = 1\nWhy?', 'Look:\n\n```\nx = 1\n```\n\nWhy?'],
  ['Look:\n```java\nint a;\n```', 'Look:\n\n```java\nint a;\n```'],
])('protects %j', (text, markdown) => expect(plainToMarkdown(text)).toBe(markdown));

const pieces = [...'*_~\\[]()<>&#-+=|!.:"$ ', 'a', 'B', '1', '**', '<T>', '<div>', '&lt;', 'http://a.b', ' '];
const line = (extra = []) =>
  fc
    .array(fc.constantFrom(...pieces, ...extra), { minLength: 1, maxLength: 12 })
    .map((parts) => parts.join('').replace(/ +/g, ' ').trim())
    .filter(Boolean);

test('any plain line is shown as it was typed', () => {
  const typed = line().filter((text) => !/\*\*\p{L}.*\*\*/u.test(text));
  fc.assert(
    fc.property(typed, (text) => void expect(shown(plainToMarkdown(text))).toBe(text)),
    { seed: 2, numRuns: 2000 },
  );
});

test('any HTML text is shown as a browser shows it', () => {
  const html = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const text = line(['`']);
  const property = fc.property(text, text, text, fc.constantFrom('b', 'i', 'code'), (a, b, c, tag) => {
    expect(shown(fromHtml(`${html(a)}<${tag}>${html(b)}</${tag}><br>${html(c)}`))).toBe(`${a}${b}\n${c}`);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test.each([
  ['<p>One\ntwo</p><p>Three<br>four<br></p>', 'One two\n\nThree\nfour'],
  ['<b>very </b>bad', '**very** bad'],
  ['<code>List<String></code>, i<a && b>c, Box<U>, List<Object>', '`List<String>`, i<a && b>c, Box<U>, List<Object>'],
  [
    '<pre class="language-java"><code>if (a &lt; b)<br>&nbsp;&nbsp;go();</code></pre>',
    '```java\nif (a < b)\n  go();\n```',
  ],
  ['<ol><li>a</li><li>b<ul><li>c</li></ul></li></ol>', '1. a\n2. b\n\n   - c'],
  [
    '<table><tr><th>a</th><th>b</th></tr><tr><td>x || y</td><td>2</td></tr></table>',
    '| a | b |\n| --- | --- |\n| x \\|\\| y | 2 |',
  ],
  ['2<sup>31</sup><!-- hidden --><style>p {}</style>', '2^31'],
])('converts %j', (html, markdown) => expect(fromHtml(html)).toBe(markdown));
