import { describe, expect, test } from 'vitest';
import { read } from './read.ts';

test.each([
  'Question,A,B,C,Answer\nWhich?,x,y,z,B',
  'question;option a;option b;option c;correct answer\nWhich?;x;y;z;b',
  'KEY\tPROMPT\tCHOICE_1\tCHOICE_2\tCHOICE_3\n2\tWhich?\tx\ty\tz',
  'sep=|\nQuestion|A|B|C|Correct\nWhich?|x|y|z|y',
  'Week 3,,,,\n,,,,\nQuestion,A,B,C,Answer\n\n,,,,\n"Which?", "x" , y ,z,(b)\n',
  'Question,A,B,C,D,Answer\nWhich?,x,,y,z,C',
  'Question,A,B,C,Answer\nWhich?,x,y,z,Option 2,',
  'Question,Option,Option,Option,Answer\nWhich?,x,y,z,2.0',
  'Question,Option 0,Option 1,Option 2,Answer\nWhich?,x,y,z,1',
  'Question #,Question text,A,B,C,Answer\n1,Which?,x,y,z,B',
  'Answer,C,B,A,Question\n２,z,y,x,Which?',
  'Question,Options,Answer\nWhich?,x | y | z,Y',
  'Question (short),Answer 1 - brief,Answer 2,Answer 3,Correct answer(s)\nWhich?,x,y,z,2',
])('reads %j', (csv) => {
  expect(read(csv)).toMatchObject({ first: { prompt: 'Which?' }, texts: [['x', 'y', 'z']], keys: [['y']], notes: [] });
});

test('keeps every column it knows, and names the others', () => {
  const { first, title, notes } = read(`Week 3
ID,Title,Category,Language,Question,Code,A,B,Feedback A,Answer,Explanation,Author
q7,Leak,Leaked references; final,Java,"Say ""why""","class A {

  int x;
}",007,No,Right.,A,Copy it.,me`);
  expect(title).toBe('Week 3');
  expect(first).toEqual({
    id: 'q7',
    title: 'Leak',
    topics: ['leaked-references', 'final'],
    language: 'java',
    prompt: 'Say "why"\n\n```java\nclass A {\n\n  int x;\n}\n```',
    options: [{ text: '007', correct: true, why: 'Right.' }, { text: 'No' }],
    explanation: 'Copy it.',
  });
  expect(notes).toEqual(['2 check: These columns were left out: "Author".']);
});

test.each(['"A,C"', 'A and C', 'AC', '1;3', 'x|z'])('%s makes it select-all', (key) => {
  expect(read(`Question,A,B,C,Answer\nWhich?,x,y,z,${key}`).keys).toEqual([['x', 'z']]);
});

test('true or false needs no options', () => {
  expect(read('Question,A,B,Answer\nSo?,,,FALSE\nAnd?,True,False,T').keys).toEqual([['False'], ['True']]);
});

test('beside columns of wrong answers, the answer is the right one itself', () => {
  const { keys, texts } = read('Question,Correct answer,Distractor 1,Distractor 2\nHow many?,2,1,3\nSo?,false,,');
  expect([keys, texts[0]]).toEqual([
    [['2'], ['False']],
    ['2', '1', '3'],
  ]);
});

test('a column that only looks like one we know changes nothing', () => {
  expect(read('Q,Question,A,B,Answer,Incorrect\n1,Which?,x,y,B,Try again')).toMatchObject({
    first: { prompt: 'Which?' },
    keys: [['y']],
    notes: [expect.stringContaining('"Incorrect", "Q"')],
  });
});

describe('a key that reads two ways', () => {
  const table = 'Question,A,B,C,Answer\nIt prints?,2,3,4,2\n';

  test('is skipped when nothing settles it', () => {
    expect(read(table)).toMatchObject({ keys: [], notes: [expect.stringMatching(/^2 skipped: .*number or .*text/)] });
  });

  test.each([
    ['3', '3'],
    ['z', '2'],
  ])('follows a row whose key is %s, and says so', (other, right) => {
    const { keys, notes } = read(`${table}Which?,x,y,z,${other}`);
    expect([keys, notes]).toEqual([[[right], ['z']], [expect.stringMatching(/^2 check/)]]);
  });

  test('is no trouble when both ways agree', () => {
    expect(read('Question,A,B,Answer\nHow many?,1,2,2')).toMatchObject({ keys: [['2']], notes: [] });
  });

  test('numbers that may count from 0 are not guessed at', () => {
    expect(read('Question,A,B,Answer\nOne?,x,y,0\nTwo?,x,y,1').keys).toEqual([]);
  });

  test('case tells options apart', () => {
    expect(read('Question,A,B,Answer\nType?,String,string,string\nAnd?,String,string,STRING').keys).toEqual([
      ['string'],
    ]);
  });
});

test('a faulty row costs only itself', () => {
  const rows = [
    'Shifted, by a comma?,x,A,B',
    '"Open?,x,y,A',
    '"Good?",x,y,B',
    'Missing?,x,y,D',
    'Blank?,x,y,',
    '"this" is?,x,y,A',
  ];
  const { questions, keys, notes } = read(['Question,A,B,Answer', ...rows].join('\n'));
  expect([questions.map(({ prompt }) => prompt), keys]).toEqual([
    ['Good?', '"this" is?'],
    [['y'], ['x']],
  ]);
  const expected = ['^2 .*more cells', '^3 .*never closed', '^5 .*"D" is not', '^6 .*empty'];
  expect(notes).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test.each([
  ['Question,A,B\nWhich?,x,y', 'No column holds the right answer'],
  ['Question,A,B,Answer,Correct\nWhich?,x,y,A,B', 'could each hold'],
  ['Which?,x,y,A', 'a header row'],
])('names what is wrong with %j', (csv, cause) => {
  expect(read(csv)).toMatchObject({ keys: [], notes: [expect.stringContaining(cause)] });
});
