import type { Binding, Room, Screen, View } from '../screen.ts';
import type { Lines } from '../text/layout.ts';

/** Longer lines of prose are hard to read. */
export function proseWidth({ width }: Pick<Room, 'width'>): number {
  return Math.min(width, 100);
}

/** Text to read and scroll. */
export function page(
  heading: Pick<View, 'title' | 'status'>,
  body: (width: number) => Lines,
  bindings: readonly Binding[] = [],
): Screen {
  return { view: (room) => ({ ...heading, body: body(proseWidth(room)) }), bindings: () => bindings };
}
