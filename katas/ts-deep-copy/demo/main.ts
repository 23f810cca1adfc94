import { Tour } from './tour.js';

const tour = new Tour();
const date = new Date('2030-06-08');
tour.add({ city: 'Oslo', date: new Date('2030-06-01'), songs: ['Intro'] });
tour.add({ city: 'Riga', date, songs: ['Encore'] });

function show(event: string): void {
  console.log(event);
  for (const stop of tour.stops) {
    const day = stop.date.toISOString().slice(0, 10);
    console.log(`  ${day} ${stop.city} [${stop.songs}]`);
  }
}

show('The tour as booked:');

date.setUTCFullYear(1999);
show('The agent reuses a Date object for something else:');

for (const stop of tour.stops) stop.songs.pop();
show('A fan edits what looked like a copy:');
