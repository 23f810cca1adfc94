import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import type { Lines } from '../text/layout.ts';

/** Lines that are cut to fit already. One text for them all is much quicker to lay out than one each. */
export function Pane({ lines }: { readonly lines: Lines }): ReactElement {
  return (
    <Box flexShrink={0} height={lines.length}>
      <Text>{lines.join('\n')}</Text>
    </Box>
  );
}
