import { inert } from '../../platform/inert-text.ts';
import type { Status, Step } from '../../progress/index.ts';
import { style } from './style.ts';

export const statusMarks: Readonly<Record<Status, string>> = {
  new: style.faint('○'),
  started: style.accent('◐'),
  done: style.good('✓'),
};

export const statusKey = '○ new   ◐ started   ✓ done';

export function describeStep({ kind, item }: Step): string {
  return `${{ lesson: 'Lesson', quiz: 'Quiz', kata: 'Kata' }[kind]}: ${inert(item.title).replace(/\s+/g, ' ')}`;
}
