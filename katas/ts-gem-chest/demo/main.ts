import { Chest } from './chest.js';

const bag = ['ruby', 'opal', 'jade'];
const chest = new Chest(bag);
const show = (event: string) => console.log(`${event} [${chest.gems}]`);
show('The chest starts with');

bag.push('rock', 'rock', 'rock');
show('Rocks go into the old bag, and the chest holds');

chest.sorted();
show('Someone only asks for it sorted, and it holds');

(chest.gems as string[]).length = 0;
show('A thief casts readonly away, and it holds');
