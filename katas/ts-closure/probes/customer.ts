import { createQueue } from './queue.js';

const { kiosk, desk } = createQueue();
const ticket: number = kiosk.take();
const next: number | undefined = desk.callNext();
console.log(ticket, next, desk.waiting() + 1);

kiosk.callNext(); // deny: a customer can call the next number
kiosk.called = 41; // deny: a customer can skip the queue
kiosk.taken = 0; // deny: a customer can rewind the numbers
desk.called = 41; // deny: the desk can skip customers
desk.taken = 0; // deny: the desk can rewind the numbers
desk.take(); // deny: the desk can print tickets
