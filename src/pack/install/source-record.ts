import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { readText } from '../../platform/text-file.ts';
import { type Source, sourceKinds } from './source.ts';

/** It is inside the pack's folder, so that one rename installs both. */
const recordFile = '.source.json';
/** Every later release must still open each earlier format. */
const recordFormat = 1;

const recordSchema = z.object({
  format: z.literal(recordFormat),
  source: z.object({ kind: z.enum(sourceKinds), location: z.string(), ref: z.string().optional() }),
});

export function writeSourceRecord(packFolder: string, source: Source): void {
  const record = JSON.stringify({ format: recordFormat, source }, undefined, 2);
  // A URL may hold a password.
  writeFileSync(join(packFolder, recordFile), `${record}\n`, { mode: 0o600 });
}

/** `unknown`: the pack was copied into place by hand, or its record is damaged. `newer`: a later release wrote it. */
export function readSourceRecord(packFolder: string): Source | 'unknown' | 'newer' {
  try {
    const record = JSON.parse(readText(join(packFolder, recordFile)));
    return record.format > recordFormat ? 'newer' : recordSchema.parse(record).source;
  } catch {
    return 'unknown';
  }
}
