import { follow, links, shorten } from './links.js';
import { report } from './report.js';

const code = shorten('https://bank.example');
console.log(`${code} leads to ${follow(code).url}`);

follow(code).url = 'http://thief.example';
console.log(`A visitor edits it. Now ${code} leads to ${follow(code).url}`);

for (const link of links.values()) link.visits = 1_000_000;
console.log(`An advertiser improves the report: ${report()}`);

links.clear();
console.log(`A tidy-up, and a new link is ${shorten('https://cats.example')}.`);
