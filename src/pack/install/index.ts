export { addPack, type Consent, type Installation, updatePack } from './install.ts';
export { type InstalledPack, listInstalledPacks } from './listing.ts';
export { Shelf } from './shelf.ts';
