import { Shelf } from './shelf.js';

const shelf = new Shelf();
shelf.jars = -40;
console.log(`The shelf holds ${shelf.stock()} jars.`);
