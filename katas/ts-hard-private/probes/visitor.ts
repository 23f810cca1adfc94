import { Locker } from './locker.js';

const locker = new Locker('4071');
const opened: boolean = locker.open('4071');
const changed: boolean = locker.changeCode('4071', '2580');
console.log(opened, changed, locker.jammed);

console.log(locker.code); // deny: anyone can read the code
locker.setCode('0000'); // deny: anyone can replace the code
locker.forgive(); // deny: anyone can wipe the wrong guesses
locker.jammed = false; // deny: anyone can unjam the locker
