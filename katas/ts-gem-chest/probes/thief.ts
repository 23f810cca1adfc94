import { Chest } from './chest.js';

const chest = new Chest(['ruby', 'opal']);
chest.add('jade');
chest.sorted().push('rock');
console.log(chest.gems.length, chest.gems.includes('ruby'));

chest.gems = []; // deny: anyone can swap the contents
chest.gems.push('rock'); // deny: the type of gems invites changes
