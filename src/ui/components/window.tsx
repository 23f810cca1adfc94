import { Box } from 'ink';
import type { ReactElement } from 'react';
import type { Frame } from '../frame.ts';
import { style } from '../text/style.ts';
import { Bar } from './bar.tsx';
import { Pane } from './pane.tsx';

export function Window({ frame }: { readonly frame: Frame }): ReactElement {
  return (
    <Box flexDirection="column" width={frame.width + 1} paddingLeft={1}>
      <Bar left={style.strong(frame.title)} right={frame.status} />
      <Pane lines={frame.top} />
      <Box height={frame.height} justifyContent="space-between">
        <Pane lines={frame.body} />
        <Pane lines={frame.side} />
      </Box>
      <Pane lines={frame.bottom} />
      <Bar left={frame.keys} right={frame.corner} />
    </Box>
  );
}
