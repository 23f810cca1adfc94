import { createQueue } from './queue.js';

const { kiosk, desk } = createQueue();
console.log(`Ada takes ${kiosk.take()}, and Ben takes ${kiosk.take()}.`);

const ticket = kiosk.take();
console.log(`Mal takes ${ticket}, and looks the kiosk over:`);
console.log(`  ${Object.keys(kiosk).join(', ')}`);

Object.assign(kiosk, { called: ticket - 1 });
console.log(`Mal sets "called" on it. The clerk calls ${desk.callNext()}.`);
console.log(`People still waiting, says the desk: ${desk.waiting()}`);
