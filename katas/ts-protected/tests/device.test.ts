import { expect, test } from 'vitest';
import { Device } from './device.js';
import { Torch } from './torch.js';

// Its notes are kept outside it, so that no name clashes with one in Device.
function newRadio() {
  const alarms = [];
  class Radio extends Device {
    onEmpty() {
      alarms.push(this.charge);
    }
  }
  return { radio: new Radio(), alarms };
}

test('drain lowers the charge, and recharge restores it', () => {
  const { radio } = newRadio();
  expect(radio.charge, 'the charge of a new device').toBe(100);
  radio.drain(1);
  radio.drain(39);
  expect(radio.charge, 'the charge after draining 1 and 39').toBe(60);
  expect(new Device().charge, 'the charge of another device').toBe(100);
  radio.recharge();
  expect(radio.charge, 'the charge after recharge()').toBe(100);
});

test('a constructor is no way to set the charge', () => {
  for (const [name, Type] of Object.entries({ Device, Torch })) {
    const what = `the charge of new ${name}(500)`;
    expect(new Type(500).charge, what).toBe(100);
  }
});

test('the charge stops at 0', () => {
  const { radio } = newRadio();
  radio.drain(130);
  expect(radio.charge, 'the charge after drain(130)').toBe(0);
});

test('even a subclass can drain only a whole number, 1 or more', () => {
  for (const amount of [0, -5, 1.5, NaN, Infinity]) {
    const { radio } = newRadio();
    const what = `drain(${amount}) should throw a RangeError`;
    expect(() => radio.drain(amount), what).toThrow(RangeError);
    expect(radio.charge, `the charge after drain(${amount})`).toBe(100);
  }
});

test('onEmpty is called once each time the charge falls to 0', () => {
  const { radio, alarms } = newRadio();
  radio.drain(99);
  expect(alarms.length, 'calls to onEmpty with 1 left').toBe(0);
  radio.drain(1);
  expect(alarms.length, 'calls to onEmpty on reaching 0').toBe(1);
  expect(alarms[0], 'the charge that onEmpty saw').toBe(0);
  radio.drain(10);
  expect(alarms.length, 'calls to onEmpty after draining it again').toBe(1);
  radio.recharge();
  radio.drain(150);
  expect(alarms.length, 'calls to onEmpty after a second full drain').toBe(2);
});

test('a torch uses charge only while it is lit', () => {
  const torch = new Torch();
  expect(torch.lit, 'lit, on a new torch').toBe(false);
  torch.shine();
  expect(torch.charge, 'the charge after shining unlit').toBe(100);
  torch.switchOn();
  torch.shine();
  expect(torch.lit, 'lit, after switchOn()').toBe(true);
  expect(torch.charge, 'the charge after shining once').toBe(70);
});

test('a flat torch goes out, and lights again only after a recharge', () => {
  const torch = new Torch();
  torch.switchOn();
  for (let i = 0; i < 4; i++) torch.shine();
  expect(torch.charge, 'the charge after shining four times').toBe(0);
  expect(torch.lit, 'lit, on a flat torch').toBe(false);
  torch.switchOn();
  expect(torch.lit, 'lit, after switching on a flat torch').toBe(false);
  torch.recharge();
  torch.switchOn();
  expect(torch.lit, 'lit, after recharge() and switchOn()').toBe(true);
});
