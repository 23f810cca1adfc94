import { Tour } from './tour.js';

const tour = new Tour();
tour.add({ city: 'Oslo', date: new Date('2030-06-01'), songs: ['Intro'] });
for (const stop of tour.stops) console.log(stop.city, stop.date.getTime());
console.log(tour.find('Oslo')?.songs.length);

tour.stops = []; // deny: anyone can replace the whole tour
