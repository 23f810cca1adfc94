import { Catalog } from '../pack/index.ts';
import { note } from './output.ts';

/** The options that every command takes. */
export interface GlobalOptions {
  readonly pack?: readonly string[];
}

export async function openCatalog(options: GlobalOptions): Promise<Catalog> {
  const catalog = await Catalog.open(options.pack);
  for (const notice of catalog.notices) note(notice);
  return catalog;
}
