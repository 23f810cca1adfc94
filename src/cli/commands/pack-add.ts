import { addPack } from '../../pack/install/index.ts';
import { type ConsentOptions, consentOf, describeInstallation } from '../installing.ts';
import { say } from '../output.ts';

export async function run(source: string, options: ConsentOptions): Promise<void> {
  say(describeInstallation(await addPack(source, consentOf(options))));
}
