// Run by the build, so that a new install starts as fast as an old one.
import { indexBuiltInPack } from './pack-index.ts';

await indexBuiltInPack();
