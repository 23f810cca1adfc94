import { Locker } from './locker.js';

const locker = new Locker('4071');
locker.open('0000');
locker.open('1111');
locker.open('1234');
console.log(`Three wrong guesses. Jammed: ${locker.jammed}`);

locker['forgive']();
console.log(`The visitor calls a private method. Jammed: ${locker.jammed}`);

const code = locker['code'];
console.log(`Then reads a private field: ${code}`);
console.log(`Does the locker open? ${locker.open(code)}`);
