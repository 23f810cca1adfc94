import { Device } from './device.js';
import { Torch } from './torch.js';

const device: Device = new Device();
const torch: Torch = new Torch();
torch.switchOn();
torch.shine();
torch.recharge();
console.log(device.charge, torch.charge, torch.lit);

device.charge = 500; // deny: anyone can set the charge
torch.drain(100); // deny: anyone can flatten the battery
device.onEmpty(); // deny: anyone can tell a device that it is flat
torch.onEmpty(); // deny: anyone can tell a torch that it is flat
torch.lit = true; // deny: anyone can light a flat torch
