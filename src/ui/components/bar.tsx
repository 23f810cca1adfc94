import { Box, Text } from 'ink';
import type { ReactElement } from 'react';

export function Bar({ left, right }: { readonly left: string; readonly right: string }): ReactElement {
  return (
    <Box height={1} justifyContent="space-between">
      <Text wrap="truncate">{left}</Text>
      <Text wrap="truncate">{right}</Text>
    </Box>
  );
}
