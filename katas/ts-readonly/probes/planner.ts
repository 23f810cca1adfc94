import { Meeting } from './meeting.js';
import { Slot } from './slot.js';

const slot = new Slot(540, 600);
const meeting = new Meeting('Design', slot);
meeting.postpone(30);
console.log(meeting.title, meeting.slot.start, slot.end);

slot.start = 0; // deny: anyone can move a slot's start
meeting.slot.end = 0; // deny: anyone can move the end of a meeting
slot.shift(30); // deny: a shared slot can be moved under its users
meeting.title = 'Party'; // deny: anyone can retitle a meeting
meeting.slot = slot; // deny: anyone can swap a meeting's slot
