import { keyName } from '../frame.ts';
import type { Binding, Host, Screen } from '../screen.ts';
import { hang, pad, stack, widest, wrap } from '../text/layout.ts';
import { style } from '../text/style.ts';
import { page } from './page.ts';

export function helpPage(host: Host, bindings: readonly Binding[]): Screen {
  const column = widest(bindings.map(keyName)) + 3;
  const body = (width: number): string[] =>
    stack(
      bindings.flatMap((binding) => hang(pad(style.accent(keyName(binding)), column), binding.does, width)),
      wrap('Ctrl-C quits from anywhere. Your progress is saved as you go.', width),
    );
  return page({ title: 'Keys' }, body, [{ keys: ['?', 'enter'], does: 'Close', run: () => host.back() }]);
}
