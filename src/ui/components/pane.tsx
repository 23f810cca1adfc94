import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import type { Lines } from '../text/layout.ts';

export function Pane({ lines }: { readonly lines: Lines }): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0}>
      {lines.map((line, row) => (
        <Text key={row} wrap="truncate">
          {line || ' '}
        </Text>
      ))}
    </Box>
  );
}
