import { Shelf } from './shelf.js';

const shelf = new Shelf();
shelf.sell();
shelf.jars = -1; // deny: anyone can set the stock
