import { beforeAll, describe, expect, test } from 'vitest';
import { compiled, sharedEngine } from './harness.ts';

const engine = sharedEngine();

describe('the class model', () => {
  const sources = {
    'zoo/Cat.java': `package zoo;
import java.util.*;
@Deprecated
public class Cat extends Pet implements Named {
    @SuppressWarnings("lives")
    private final int lives = 9,
        paws = 4;
    @Override
    public String toString() { return new Object() { int local; }.toString(); }
    public boolean equals(Cat other) { return false; }
    protected <T extends Toy> Map<String, ? extends List<T>> play(T toy, int... rounds) throws Oops { return null; }
    void feed() {}
    private static class Toy {}
}
abstract class Pet extends Random {
    public int age;
    private int secret;
    abstract void feed();
    void groom() {}
}
interface Named { default String name() { return ""; } static void help() {} }
class Oops extends Exception {}`,
    'Shape.java': `sealed interface Shape {
    record Box(int width,
               int height) implements Shape {
        public Box {}
        public int width() { return width; }
    }
    enum Dot implements Shape { ONE { }; }
}`,
  };
  let types = [];
  const type = (name) => types.find((candidate) => candidate.name === name);
  const member = (owner, name, kind = 'method') => type(owner).members.find((m) => m.name === name && m.kind === kind);

  beforeAll(async () => {
    types = (await compiled(engine, sources)).model.types;
  });

  test('has every named type in source order', () => {
    expect(types.map(({ name, kind, access, extension, line }) => [name, kind, access, extension, line])).toEqual([
      ['zoo.Cat', 'class', 'public', 'open', 4],
      ['zoo.Cat.Toy', 'class', 'private', 'open', 13],
      ['zoo.Pet', 'class', 'package', 'open', 15],
      ['zoo.Named', 'interface', 'package', 'open', 21],
      ['zoo.Oops', 'class', 'package', 'open', 22],
      ['Shape', 'interface', 'package', 'sealed', 1],
      ['Shape.Box', 'record', 'public', 'final', 2],
      ['Shape.Dot', 'enum', 'public', 'final', 7],
    ]);
  });

  test('knows how types are related', () => {
    expect(type('zoo.Cat')).toMatchObject({ group: 'zoo', libraryParent: 'java.util.Random', throwable: false });
    expect(type('zoo.Cat.Toy').outer).toBe('zoo.Cat');
    expect(type('zoo.Oops').throwable).toBe(true);
    expect(type('Shape').permits.toSorted()).toEqual(['Shape.Box', 'Shape.Dot']);
    expect(type('Shape.Dot').libraryParent).toBeUndefined();
  });

  test('lists its own members on the lines of their names, and then what it inherits', () => {
    expect(type('zoo.Cat').members.map((m) => `${m.declaredIn}.${m.name}:${m.line} ${m.origin}`)).toEqual([
      'zoo.Cat.Cat:4 generated',
      'zoo.Cat.lives:6 written',
      'zoo.Cat.paws:7 written',
      'zoo.Cat.toString:9 standard',
      'zoo.Cat.equals:10 written',
      'zoo.Cat.play:11 written',
      'zoo.Cat.feed:12 written',
      'zoo.Pet.age:16 written',
      'zoo.Pet.groom:19 written',
      'zoo.Named.name:21 written',
    ]);
  });

  test('describes a signature', () => {
    expect(member('zoo.Cat', 'play')).toMatchObject({
      parameters: ['Toy', 'int[]'],
      type: 'Map<String, ? extends List<T>>',
      access: 'protected',
      mentions: ['zoo.Cat.Toy', 'zoo.Oops'],
    });
  });

  test('tells what the language made from what the learner wrote', () => {
    expect(member('Shape.Box', 'height', 'field')).toMatchObject({ origin: 'generated', final: true, line: 3 });
    expect(member('Shape.Box', 'height')).toMatchObject({ origin: 'generated', access: 'public', line: 3 });
    expect(member('Shape.Box', 'width')).toMatchObject({ origin: 'standard', line: 5 });
    expect(member('Shape.Box', 'Box', 'constructor')).toMatchObject({ origin: 'written', parameters: ['int', 'int'] });
    expect(member('Shape.Dot', 'ONE', 'field').origin).toBe('standard');
    expect(member('Shape.Dot', 'values').origin).toBe('generated');
  });
});

describe('widenings', () => {
  test('go one step for each declaration that has one, and each is what it says', async () => {
    const sources = {
      'a/Safe.java': `package a;
import java.util.List;
public class Safe {
    @SuppressWarnings("private") /* private */ private static int a, b;
    <T> void open(List<T> keys) { class Local { private int no; } }
    protected Safe() {}
    public int done;
    private class Lock { private int no; }
    public enum Dial { LEFT; Dial() {} }
    public interface Door { private void creak() {} private static void oil() {} }
    public record Code(int digits) {}
    void pinned() {}
}
final class Key extends Safe { List<String> cuts = null; public Key() {} void pinned() {} }`,
    };
    const widenings = await engine.widenings(sources);
    expect(widenings.map(({ line, description }) => `${line} ${description}`)).toEqual([
      '4 Safe.a from private to package-private',
      '5 Safe.open(List) from package-private to protected',
      '6 the constructor Safe() from protected to public',
      '8 Safe.Lock from private to package-private',
      '10 Door.creak() from private to public',
      '10 Door.oil() from private to public',
      '14 Key from package-private to public',
      '14 Key.cuts from package-private to protected',
      '14 Key.pinned() from package-private to protected',
    ]);

    const accessIn = async (files) => {
      const { types } = (await compiled(engine, files)).model;
      const own = (type) => type.members.filter((m) => m.declaredIn === type.name && m.origin === 'written');
      return types.flatMap((type) => [type, ...own(type)]).map(({ name, access }) => `${name} ${access}`);
    };
    const before = await accessIn(sources);
    const changes = [];
    for (const { sources } of widenings) changes.push((await accessIn(sources)).filter((it) => !before.includes(it)));
    expect(changes).toEqual([
      ['a package', 'b package'],
      ['open protected'],
      ['Safe public'],
      ['a.Safe.Lock package'],
      ['creak public'],
      ['oil public'],
      ['a.Key public'],
      ['cuts protected'],
      ['pinned protected'],
    ]);
  });
});
