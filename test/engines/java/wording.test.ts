import { describe, expect, test } from 'vitest';
import { compiled, encapTests, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const cat = (members) => ({ 'Cat.java': `class Cat { private int age;\n${members}\n}` });
const outcomes = async (sources, bodies) =>
  (await compiled(engine, sources, { tests: encapTests(bodies) })).tests.results.map(({ message }) => message);

describe('one slip gets one error, which says what to do', () => {
  test.each([
    ['void f() { throw IllegalArgumentException("no"); }', 'put new before it'],
    ['Cat f() { return Cat(); }', 'put new before it'],
    ['void f() { throw new IllegalArguementException("no"); }', 'Check the spelling'],
    ['void f() { throw new Exception("no"); }', 'is checked'],
    ['void f() { throws new Error(); }', 'with no s'],
    ['static int f() { return age * age + age; }', 'This code is static'],
    ['static int f() { return this.age; }', 'Static code'],
    ['int f() { return Cat.age; }', 'Cat.age is not static'],
    ['class Builder {} static Builder f() { return new Builder(); }', 'static class Builder'],
    ['record Team(int size) { Team { this.size = size; } }', 'Drop this. and assign the parameter: size ='],
    ['record Team(int size) { void f() { this.size = 1; } }', 'is final'],
    ['Private int lives;', 'write private, not Private'],
    ['string name;', 'write String, not string'],
    ['Int lives;', 'write int, not Int'],
    ['void f() { system.out.println(); }', 'write System, not system'],
    ['int f() { return Age; }', 'write age, not Age'],
    ['math.Vector v;', 'No type called math.Vector'],
    ['Age years;', 'No type called Age'],
    ['boolean f() { return "".isblank(); }', 'It does have isBlank()'],
    ['String s = "Private or Public" // If', 'semicolon'],
    ['void f() { if (age = 0) {} }', 'write =='],
    ['void f() { if (0 < age < 9) {} }', 'cannot be chained'],
    ['void f() { if (age < 0 or age > 9) {} }', 'as ||'],
    ['void f() { if (age < 0 || > 9) {} }', 'whole comparison'],
    ['void f() { if (age =< 0) {} }', 'write <='],
    ["String s = 'Tom cat';", 'double quotes'],
    ['void f() { return age; }', 'in place of void'],
    ['public void f(age) {}', 'needs a type'],
    ['public int f { return 1; }', 'needs ( )'],
    ['void f(int n) { f(int n); }', 'without their types'],
    ['} void f() {', 'a } too many'],
  ])('%s', async (members, words) => {
    expect(await engine.compile(cat(members))).toMatchObject([{ explanation: expect.stringContaining(words) }]);
  });

  test('but two slips on a line get two', async () => {
    expect(await engine.compile(cat('int n = a + b;'))).toHaveLength(2);
  });
});

test.each(['k.go();', 'k.n++;', 'Runnable r = k::go;'])('a private member is not inherited: %s', async (code) => {
  const text = `public class P { private int n; private void go() {} void f(K k) { ${code} } } class K extends P {}`;
  expect(await engine.compile({ 'P.java': text })).toMatchObject([
    { refusal: 'inaccessible', explanation: expect.stringContaining('private members are not inherited') },
  ]);
});

test('a nested subclass still reaches a private method of the class around it', async () => {
  const [error] = await engine.compile(cat('private void go(int n) {} class K extends Cat { void f() { go(""); } }'));
  expect(error.refusal).toBeUndefined();
});

test.each([
  ['public class Boiler {}', 'Boiler', 'import lines'],
  ['class Boiler {}', 'Boiler', 'No import can change that'],
  ['class Boiler { public class Valve {} }', 'Valve', 'machine.Boiler has no access modifier'],
  ['public class Boiler { private class Valve {} }', 'Valve', 'machine.Boiler.Valve is private'],
])('an import is advised only where it would help: %s', async (declared, name, words) => {
  const sources = { 'machine/Boiler.java': `package machine; ${declared}`, 'A.java': `class A { ${name} it; }` };
  expect(await engine.compile(sources)).toMatchObject([{ explanation: expect.stringContaining(words) }]);
});

describe('what the task needs', () => {
  const pets = {
    'pets/Cat.java': `package pets; public class Cat { int age() { return 1; } public void Cat(int age) {}
      public static void setage(long age) {} public Cat of() { return this; } public class Builder {} }`,
    'pets/Dog.java': 'package pets; class Dog {}',
  };

  test('is told by a test', async () => {
    const bodies = {
      a: 'new pets.Cat().age();',
      b: 'pets.Dog dog;',
      c: 'new pets.Cat(3);',
      d: 'new pets.Cat().setAge(5);',
      e: 'pets.Cat.of();',
      f: 'new pets.Cat.Builder();',
    };
    expect(await outcomes(pets, bodies)).toEqual([
      expect.stringMatching(/Cat\.age\(\).*it has no access modifier\..*make it public/),
      expect.stringMatching(/Dog has no access modifier.*make it public/),
      expect.stringContaining('not even void'),
      expect.stringMatching(/calls setAge\(5\).*does have setage\(long\)/),
      expect.stringContaining('wants it static'),
      expect.stringContaining('static class Builder'),
    ]);
  });

  test('is told by a rightful caller, but never by an intruder', async () => {
    const probes = { 'Vet.java': 'class Vet { void f(pets.Cat c) {\nc.age(); // deny\nc.age();\nc.feed(5); } }' };
    const { attempts, errors } = (await compiled(engine, pets, { probes })).probes;
    expect(attempts[0].errors[0].explanation).not.toContain('public');
    expect(errors.map(({ explanation }) => explanation)).toEqual([
      expect.stringMatching(/no access modifier.*make it public/),
      'Cat has no method that fits the call feed(5).',
    ]);
  });
});

test('a failed static initialiser is explained, whichever test meets it first', async () => {
  const sources = cat('static int lives = Integer.parseInt("nine"); } class Lion extends Cat {');
  const expecting = (type) => `assertThrows(IllegalStateException.class, () -> new ${type}(), "it");`;
  expect(await outcomes(sources, { a: expecting('Lion'), b: expecting('Lion'), c: expecting('Cat') })).toEqual(
    Array(3).fill(expect.stringMatching(/^A static field or block.*NumberFormatException/)),
  );
});
