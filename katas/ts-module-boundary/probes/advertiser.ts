import * as shortener from './links.js';
import { report } from './report.js';

const code: string = shortener.shorten('https://bank.example');
const lines: readonly string[] = report();
shortener.follow(code);

shortener.links.clear(); // deny: any file can wipe the links
shortener.lookUp(code).visits = 99; // deny: any file can fake the visits
shortener.follow(code).url = 'x'; // deny: a visitor can redirect a link
new shortener.Link('x'); // deny: any file can make an unchecked link
