import { expect, test } from 'vitest';
import { Meeting } from './meeting.js';
import { Slot } from './slot.js';

const times = (slot) => `${slot.start} to ${slot.end}`;

function expectRefusal(action, what) {
  expect(action, `${what} should throw a RangeError`).toThrow(RangeError);
}

function later(slot, minutes) {
  if (!slot.later) expect.fail('Slot needs a method later(minutes).');
  return slot.later(minutes);
}

test('a slot is whole minutes within one day, with start before end', () => {
  expect(times(new Slot(0, 1440)), 'the whole day').toBe('0 to 1440');
  const bad = [[-1, 60], [0, 1441], [60, 60], [90, 60], [0.5, 9], [0, NaN]];
  for (const [start, end] of bad) {
    expectRefusal(() => new Slot(start, end), `new Slot(${start}, ${end})`);
  }
});

test('later returns a new slot, and leaves the old one alone', () => {
  const slot = new Slot(540, 600);
  const moved = later(slot, 30);
  expect(moved, 'what later returns').toBeInstanceOf(Slot);
  expect(times(moved), 'the slot from later(30)').toBe('570 to 630');
  expect(times(slot), 'the old slot after later(30)').toBe('540 to 600');
  expect(times(later(slot, -540)), 'the slot from later(-540)').toBe('0 to 60');
});

test('later cannot make a slot that breaks the rule', () => {
  const slot = new Slot(540, 600);
  expect(times(later(slot, 840)), 'the last hour').toBe('1380 to 1440');
  for (const minutes of [841, -541, 0.5, NaN]) {
    expectRefusal(() => slot.later(minutes), `later(${minutes}) on 540 to 600`);
  }
});

test('postponing moves one meeting, and no other', () => {
  const morning = new Slot(540, 600);
  const design = new Meeting('Design', morning);
  const budget = new Meeting('Budget', morning);
  design.postpone(100);
  design.postpone(20);
  expect(design.title, 'the title').toBe('Design');
  expect(times(design.slot), 'the postponed meeting').toBe('660 to 720');
  expect(times(budget.slot), 'the other meeting').toBe('540 to 600');
});

test('a meeting that cannot be postponed stays where it was', () => {
  const meeting = new Meeting('Design', new Slot(1380, 1440));
  expectRefusal(() => meeting.postpone(1), 'postponing past midnight');
  expect(times(meeting.slot), 'the slot after a refusal').toBe('1380 to 1440');
});
