import { Shelf, updatePack } from '../../pack/install/index.ts';
import { type ConsentOptions, consentOf, describeInstallation } from '../installing.ts';
import { note, reportFailure, say } from '../output.ts';

export async function run(name: string | undefined, options: ConsentOptions): Promise<void> {
  const shelf = await Shelf.open();
  const names = name === undefined ? shelf.names() : [shelf.require(name)];
  if (names.length === 0) say('No packs have been added. "encap-kata pack add" adds one.');
  for (const each of names) {
    try {
      say(describeInstallation(await updatePack(each, consentOf(options))));
    } catch (error) {
      note(`${each} was not updated.`);
      process.exitCode = reportFailure(error);
    }
  }
}
