import { Torch } from './torch.js';

const torch = new Torch();
torch.switchOn();
for (let hour = 1; hour <= 4; hour++) {
  torch.shine();
  console.log(`Hour ${hour}: charge ${torch.charge}%, lit: ${torch.lit}`);
}

torch.drain(-520);
console.log(`A stranger drains -520. Charge: ${torch.charge}%`);

torch.onEmpty();
console.log(`Then claims that the battery is flat. Lit: ${torch.lit}`);
