import { type Command, InvalidArgumentError, Option } from 'commander';
import { languageIds } from '../engines/index.ts';

/**
 * An action that loads its module only when it is the one to run, which keeps `list` and `--help` quick.
 * The module's `run` gets the command's arguments, then its options together with the global ones.
 */
export function lazily(load: () => Promise<{ run(...parameters: never[]): unknown }>) {
  return async function (this: Command): Promise<void> {
    const { run } = await load();
    await Reflect.apply(run, undefined, [...this.processedArgs, this.optsWithGlobals()]);
  };
}

export function wholeNumber(max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${max}.`);
  };
}

export function languageOption(description: string): Option {
  return new Option('--language <language>', description).choices(languageIds);
}

export function positiveNumber(max: number): (value: string) => number {
  return (value) => {
    if (Number(value) > 0 && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Give a number above 0, and at most ${max}.`);
  };
}
