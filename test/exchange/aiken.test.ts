import { expect, test } from 'vitest';
import { read } from './read.ts';

test.each([
  'Which?\nA) one\nB) two\nANSWER: B',
  'Which?\nA. one\nB. two\nANSWER:B\n',
  '\n1. Which?\n\n  a) one\n\n  b)two\n\nanswer : b\n\n',
  'Which?\n(A) one\n(B) two\nAnswer: B) two',
  'Which?\nA) one\nC) two\nANSWER: C',
])('reads %j', (aiken) => {
  expect(read(aiken)).toMatchObject({
    first: { prompt: 'Which?' },
    texts: [['one', 'two']],
    keys: [['two']],
    notes: [],
  });
});

test('the key is a letter, whatever the options say', () => {
  expect(read('Which class?\nA) B\nB) A\nANSWER: A').keys).toEqual([['B']]);
});

test('several letters make it select-all', () => {
  expect(read('Which?\nA) x\nB) y\nC) z\nANSWER: A, C').keys).toEqual([['x', 'z']]);
});

test('code in the question is no option, and keeps its indentation', () => {
  const code = 'a.add(1);\nif (ok) {\n    b.add(2);\n}';
  const { first, notes } = read(`What runs?\n${code}\nA) List<String>\nB) none\nANSWER: A\nFeedback: Both.`);
  expect(first).toMatchObject({ prompt: `What runs?\n\n\`\`\`\n${code}\n\`\`\``, explanation: 'Both.' });
  expect(first.options[0]).toEqual({ text: 'List<String>', correct: true });
  expect(notes).toEqual([]);
});

test('a heading becomes the title', () => {
  expect(read('Week 3\n\nWhich?\nA) x\nB) y\nANSWER: A')).toMatchObject({
    title: 'Week 3',
    first: { prompt: 'Which?' },
  });
});

test('a faulty question costs only itself, and never lends its options or key', () => {
  const { questions, keys, notes } = read(
    [
      'Wrong letter?\nA) x\nB) y\nANSWER: E',
      'No answer?\nA) x\nB) y',
      'Good?\nA) p\nB) q\nANSWER: B',
      'Same letter?\nA) x\nB) y\nB) z\nANSWER: B',
      'Alone?\nA) x\nANSWER: A',
      'Cut off?\nA) x\nB) y',
    ].join('\n'),
  );
  expect([questions.map(({ prompt }) => prompt), keys]).toEqual([['Good?'], [['q']]]);
  const expected = ['^4 .*"E" is not', '^5 .*no ANSWER', '^12 .*letter B', '^19 .*only one', '^20 .*no ANSWER'];
  expect(notes).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
