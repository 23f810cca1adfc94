import { Meeting } from './meeting.js';
import { Slot } from './slot.js';

const morning = new Slot(540, 600);
const design = new Meeting('Design', morning);
const budget = new Meeting('Budget', morning);
console.log(`Design and Budget both start at minute ${budget.slot.start}.`);

design.postpone(120);
console.log(`Design is postponed. Budget now starts at ${budget.slot.start}.`);

morning.end = 0;
console.log(`One assignment later, Budget ends at ${budget.slot.end}.`);
