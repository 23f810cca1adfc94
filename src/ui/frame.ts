import type { Binding, Room, View } from './screen.ts';
import { clip, head, type Lines, widthOf, wrap } from './text/layout.ts';
import { style } from './text/style.ts';
import type { Viewport } from './viewport.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** A view cut to the window: all that the components need. */
export interface Frame {
  readonly width: number;
  readonly title: string;
  readonly status: string;
  readonly top: Lines;
  readonly height: number;
  readonly body: Lines;
  readonly side: Lines;
  readonly bottom: Lines;
  readonly keys: string;
  readonly corner: string;
}

const widestUseful = 160;

/** The title, the message line and the key bar take three rows. The last row stays free, so the window never scrolls. */
export function roomIn({ columns, rows }: Size): Room {
  return { width: Math.max(18, Math.min(widestUseful, columns - 2)), height: Math.max(2, rows - 4) };
}

export function keyName({ keys, shown }: Binding): string {
  return shown ?? (keys[0] === ' ' ? 'space' : keys[0]) ?? '';
}

export function compose(
  view: View,
  room: Room,
  viewport: Viewport,
  bindings: readonly Binding[],
  message: string,
): Frame {
  const { width } = room;
  const said = message ? head(wrap(message, width), Math.max(1, Math.min(5, room.height - 2))) : [];
  const top = view.subtitle === undefined ? [] : [clip(view.subtitle, width)];
  const pinned = view.pinned ?? [];
  let height = room.height - top.length - Math.max(0, said.length - 1);
  // The blank line under the title is given up only where that saves scrolling, or options need the room.
  const needed = view.body.length + (pinned.length > 0 ? pinned.length + 1 : 0);
  if (height > 4 && (needed < height || (needed > height && pinned.length === 0))) {
    top.push('');
    height--;
  }
  const [from, to] = viewport.fit(view, Math.max(1, height - (pinned.length > 0 ? pinned.length + 1 : 0)));
  // Where the arrows move a cursor through the body, that scrolls it, and needs no telling.
  const how = pinned.length > 0 ? '  (f and b scroll)' : view.focus ? '' : '  (the arrows and space scroll)';
  const more = moreLine(from, view.body.length - to, how);
  const body = [...view.body.slice(from, to), ...(pinned.length > 0 ? [more, ...pinned] : [])];
  const status = clip(view.status ?? '', Math.floor(width * 0.6));
  const corner = view.corner ?? '';
  return {
    width,
    title: clip(view.title, width - widthOf(status) - 2),
    status,
    top,
    height,
    body: body.slice(0, height).map((line) => clip(line, width)),
    side: head(view.side ?? [], height),
    bottom: said.length > 0 ? said : [pinned.length > 0 ? '' : clip(more, width)],
    keys: keyBar(bindings, width - widthOf(corner) - 1),
    corner,
  };
}

function moreLine(above: number, below: number, how: string): string {
  const parts = [above > 0 && `↑ ${above} more`, below > 0 && `↓ ${below} more`].filter(Boolean);
  return parts.length > 0 ? style.accent(parts.join('  ') + how) : '';
}

/** As many as fit. The last two, for help and for leaving, always stay. */
function keyBar(bindings: readonly Binding[], width: number): string {
  const entries = bindings.filter(({ word }) => word).map((each) => `${style.accent(keyName(each))} ${each.word}`);
  while (entries.length > 2 && widthOf(entries.join('  ')) > width) entries.splice(-3, 1);
  return clip(entries.join('  '), width);
}
