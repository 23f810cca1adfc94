const urls: string[] = [];
const log: string[] = [];

const codes = (): readonly string[] =>
  Object.freeze(urls.map((_url, index) => `s${index + 1}`));

function urlOf(code: string): string {
  const url = urls[codes().indexOf(code)];
  if (url === undefined) throw new RangeError(`Unknown code ${code}.`);
  return url;
}

function shorten(url: string): string {
  if (!url.startsWith('https://')) throw new RangeError('Not a secure URL.');
  return `s${urls.push(url)}`;
}

function follow(code: string): string {
  const url = urlOf(code);
  log.push(code);
  return url;
}

function visits(code: string): number {
  urlOf(code);
  return log.filter((visited) => visited === code).length;
}

export { codes, follow, shorten, visits };
