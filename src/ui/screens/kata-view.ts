import { languages } from '../../engines/index.ts';
import type { DemoRun, Diagram, Judgement, KataSession, LiveEvent } from '../../kata/index.ts';
import { describeFailure } from '../../platform/user-error.ts';
import type { Room, View } from '../screen.ts';
import { comparison } from '../text/code.ts';
import { diagramKey, diagramLines, diagramWithin } from '../text/diagram-text.ts';
import { beside, indent, type Lines, safe, stack, widest, wrap } from '../text/layout.ts';
import { markdown } from '../text/markdown.ts';
import { demoLines } from '../text/run-text.ts';
import { style } from '../text/style.ts';
import { checklist, everyCheck, faultLines, faultsOf, printed } from '../text/verdict-text.ts';
import { proseWidth } from './page.ts';

export type Panel =
  /** `intro` is the verdict with the task first, for a kata that was never opened before. */
  | { readonly kind: 'intro' | 'task' | 'hints' | 'checks' | 'diagram' }
  | { readonly kind: 'verdict'; readonly fault: number }
  | { readonly kind: 'solution'; readonly diff: Lines }
  | { readonly kind: 'demo'; readonly run?: DemoRun | Error };

export interface KataState {
  readonly session: KataSession;
  readonly task: string;
  readonly debrief: string | undefined;
  readonly latest: LiveEvent<Judgement>;
  readonly panel: Panel;
  /** Set while the verdict is a pass. */
  readonly solved?: { readonly diff: Lines; readonly next: string | undefined };
}

const sideBySideFrom = 112;
const checklistWidth = 36;

export function judgementIn({ latest }: Pick<KataState, 'latest'>): Judgement | undefined {
  return latest.kind === 'result' ? latest.result : undefined;
}

export function kataBody(state: KataState, room: Room): Pick<View, 'body' | 'side' | 'focus'> {
  const { diagram } = judgementIn(state) ?? {};
  const roomy = diagram && room.width >= sideBySideFrom && state.panel.kind !== 'diagram';
  const side = roomy ? diagramLines(diagram, Math.min(room.width - 74, 76)) : [];
  const width = proseWidth({ width: room.width - (roomy ? widest(side) + 3 : 0) });
  const { panel, session, task } = state;
  const heading = (text: string, body: Lines): { body: Lines; side: Lines } => ({
    body: stack([style.strong(text)], body),
    side,
  });
  switch (panel.kind) {
    case 'intro':
    case 'verdict':
      return { body: verdictBody(state, { width, height: room.height - 2 }, roomy ? undefined : diagram), side };
    case 'task':
      return { body: markdown(task, width), side };
    case 'hints': {
      const hints = session.hintsShown.map((hint, index) => [
        style.strong(`Hint ${index + 1} of ${session.kata.hints.length}`),
        ...markdown(hint, width),
      ]);
      const body = stack(...hints);
      return { body, side, focus: [body.length - (hints.at(-1)?.length ?? 0), body.length] };
    }
    case 'checks': {
      const verdict = judgementIn(state)?.verdict;
      return {
        body: verdict ? stack(everyCheck(verdict, width), printed(verdict.output, width, 500)) : waiting(state, width),
        side,
      };
    }
    case 'diagram':
      return {
        body: diagram
          ? stack(diagramLines(diagram, room.width), wrap(style.faint(diagramKey), room.width))
          : ['The diagram is drawn once your code compiles.'],
      };
    case 'solution':
      return { body: comparison(panel.diff, width), side };
    case 'demo': {
      const { run } = panel;
      if (run instanceof Error) return heading('The demo', wrap(safe(describeFailure(run)), width));
      return heading('The demo, run on your code', run ? demoLines(run, width) : ['Running…']);
    }
  }
}

/** The checklist, then one thing to fix. The diagram, and then the task, get what room is left. */
function verdictBody(state: KataState, { width, height }: Room, diagram: Diagram | undefined): Lines {
  const { panel, solved, debrief } = state;
  const judgement = judgementIn(state);
  const task = [style.strong('Your task'), ...markdown(state.task, width)];
  if (!judgement) return stack(waiting(state, width), task);

  const { verdict } = judgement;
  if (solved) {
    const cheer = wrap(`${style.good(style.strong('Solved!'))} ${solved.next ? `Up next: ${solved.next}` : ''}`, width);
    return stack(checklist(verdict), cheer, markdown(debrief ?? '', width), comparison(solved.diff, width));
  }
  const detail = stack(
    thingToFix(judgement, panel.kind === 'verdict' ? panel.fault : 0, width),
    printed(verdict.output, width, 6),
  );
  if (panel.kind === 'intro') return stack(checklist(verdict), task, detail);
  const boxes =
    diagram && width >= 70 ? diagramWithin(diagram, width - checklistWidth, height - detail.length - 1) : [];
  const body = stack(beside(checklist(verdict), boxes, checklistWidth), detail);
  return stack(body, body.length + 1 + task.length <= height && task);
}

function thingToFix({ verdict, sources }: Judgement, index: number, width: number): Lines {
  const faults = faultsOf(verdict);
  const fault = faults[index];
  const counter = faults.length > 1 ? [style.faint(`${index + 1} of ${faults.length} things to fix · → next`)] : [];
  return fault ? [...faultLines(fault, sources, width), ...counter] : [];
}

/** As tall as a checklist while the compiler starts, so that the task does not jump when the verdict comes. */
function waiting({ latest, session }: KataState, width: number): Lines {
  if (latest.kind === 'trouble') return wrap(style.bad(safe(describeFailure(latest.error))), width);
  if (latest.kind === 'missing') {
    return wrap(
      style.bad('Your files for this kata are gone. Put them back, or press x to lay out the starter again.'),
      width,
    );
  }
  return [
    ...indent([`Starting the ${languages[session.kata.language].title} compiler…`], '· ').map(style.faint),
    '',
    '',
    '',
  ];
}
