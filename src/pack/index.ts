// Using packs. This entry stays light; `load.ts` is the entry for reading one afresh with the YAML parser.
export { Catalog, openPack, requirePackFolder } from './catalog.ts';
export * from './contents.ts';
export type * from './model.ts';
export * from './problem.ts';
