import { Seat } from './seat.js';

const seat: Seat = Seat.at('B7');
const booked: boolean = seat.book();
console.log(seat.label, booked);

new Seat('B7'); // deny: anyone can make a second B7
class Stool extends Seat {} // deny: a subclass can make seats of its own
Seat.seats.clear(); // deny: anyone can make the class forget its seats
seat.label = 'A1'; // deny: anyone can relabel a seat
