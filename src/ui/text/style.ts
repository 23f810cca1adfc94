export type Style = (text: string) => string;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const coloured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb');

function sgr(open: number, close: number): Style {
  if (!coloured) return (text) => text;
  return (text) => (text === '' ? '' : text.replace(/.+/g, (line) => `\u001b[${open}m${line}\u001b[${close}m`));
}

/** Only the theme's own red, green, magenta and cyan are used: those read on light and dark backgrounds alike. */
export const style = {
  good: sgr(32, 39),
  bad: sgr(31, 39),
  accent: sgr(36, 39),
  keyword: sgr(35, 39),
  strong: sgr(1, 22),
  faint: sgr(2, 22),
  emphasis: sgr(3, 23),
} as const;

export const isColoured: boolean = coloured;

export const marks = { pass: style.good('✓'), fail: style.bad('✗'), skipped: style.faint('·') } as const;
