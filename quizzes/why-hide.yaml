title: Why hide data
questions:
  - id: public-field-takes-anything
    topics: [why-hide]
    language: java
    prompt: No cat has a negative age. What happens when you run this?
    files:
      Main.java: |
        class Cat {
            public int age = 3;
        }
        public class Main {
            public static void main(String[] args) {
                Cat cat = new Cat();
                cat.age = -1000;
                System.out.println(cat.age);
            }
        }
    options:
      - text: It throws `IllegalArgumentException`
        why: Assigning a field runs none of the class's code, so there is no check to throw it.
        claim: { throws: IllegalArgumentException }
      - text: It prints `3`
        why: Nothing undoes the assignment. Java does not know what an age is.
        claim: { prints: "3" }
      - text: It prints `-1000`
        correct: true
        why: Any code can put any `int` in a public field, and `Cat` gets no chance to object.
        claim: { prints: "-1000" }
      - text: The compiler refuses line 7
        why: The field is public and -1000 is an `int`, so the compiler has no complaint.
        claim: { rejects: ["Main.java:7"] }

  - id: private-field-shuts-others-out
    topics: [private, why-hide]
    language: java
    prompt: "`age` is private. What happens when you compile and run this?"
    files:
      Main.java: |
        class Cat {
            private int age = 3;
        }
        public class Main {
            public static void main(String[] args) {
                Cat cat = new Cat();
                cat.age = -1000;
                System.out.println("done");
            }
        }
    options:
      - text: The compiler refuses line 7
        correct: true
        why: Only code inside `Cat` may use `age`. The mistake is caught before the program can run.
        claim: { rejects: ["Main.java:7"] }
      - text: It throws `IllegalArgumentException`
        why: The program never starts. `private` is checked by the compiler.
        claim: { throws: IllegalArgumentException }
      - text: The compiler refuses line 2
        why: A private field may be given a starting value, like any other.
        claim: { rejects: ["Main.java:2"] }
      - text: It prints `done`
        why: "`Main` made the cat, but that gives it no right to the cat's private fields."
        claim: { prints: "done" }

  - id: own-method-changes-private-field
    topics: [private]
    language: java
    prompt: "`count` is private. What happens when you run this?"
    files:
      Main.java: |
        class Clicker {
            private int count = 0;
            public void click() { count = count + 1; }
            public int getCount() { return count; }
        }
        public class Main {
            public static void main(String[] args) {
                Clicker clicker = new Clicker();
                clicker.click();
                System.out.println(clicker.getCount());
            }
        }
    options:
      - text: The compiler refuses line 3
        misconception: private-means-constant
        why: A class may change its own private fields as often as it likes.
        claim: { rejects: ["Main.java:3"] }
      - text: It prints `1`
        correct: true
        why: "`click` is inside `Clicker`, so it may change `count`. Anyone may call `click`."
        claim: { prints: "1" }
      - text: The compiler refuses line 10
        why: "`Main` calls a public method. It is `getCount` that reads the field, from inside the class."
        claim: { rejects: ["Main.java:10"] }
      - text: It prints `0`
        misconception: private-means-constant
        why: "`private` does not freeze a value. It only decides which code may touch it."
        claim: { prints: "0" }

  - id: what-private-buys
    topics: [why-hide]
    language: java
    prompt: A player's `health` must stay between 0 and 100. How does making the field private help?
    options:
      - text: The value is encrypted in memory
        why: Nothing is encrypted. `private` is a rule about which code may use the field.
      - text: The value can no longer change once the player has been made
        misconception: private-means-constant
        why: The methods of `Player` can still change it, and in a game they must.
      - text: Every change must go through `Player`, which can check it
        correct: true
        why: The rule is kept in one class, instead of by everyone who ever uses a player.
      - text: Java now keeps the value in range for you
        why: Java knows nothing of your range. You write the check; `private` stops others from going round it.

  - id: setter-throws-on-bad-value
    topics: [validation, why-hide]
    language: java
    prompt: What happens when you run this?
    files:
      Main.java: |
        class Speaker {
            private int volume = 5;
            public void setVolume(int volume) {
                if (volume > 10) throw new IllegalArgumentException("too loud");
                this.volume = volume;
            }
        }
        public class Main {
            public static void main(String[] args) {
                new Speaker().setVolume(11);
                System.out.println("playing");
            }
        }
    options:
      - text: The compiler refuses line 10
        why: The compiler sees a public method given an `int`. The `if` runs only when the program does.
        claim: { rejects: ["Main.java:10"] }
      - text: It prints `playing`
        why: An exception stops the caller too, so `main` never reaches its last line.
        claim: { prints: "playing" }
      - text: It throws `IllegalArgumentException`
        correct: true
        why: 11 fails the check, so `throw` stops the method before the field is changed.
        claim: { throws: IllegalArgumentException }

  - id: what-an-outsider-may-write
    topics: [private]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Main.java: |
        class Wallet {
            private int coins = 10;
            public int getCoins() { return coins; }
            public void earn() { change(1); }
            private void change(int amount) { coins = coins + amount; }
        }
        public class Main {
            public static void main(String[] args) {
                Wallet wallet = new Wallet();
                ___
            }
        }
    options:
      - text: "`wallet.earn();`"
        correct: true
        why: "`earn` is public. It may call the private `change`, because both are in `Wallet`."
        claim: { fill: "wallet.earn();", compiles: true }
      - text: "`wallet.change(500);`"
        why: Methods can be private too. Only `Wallet` may call this one.
        claim: { fill: "wallet.change(500);", compiles: true }
      - text: "`int n = wallet.getCoins();`"
        correct: true
        why: A public getter is how other classes read a private field.
        claim: { fill: "int n = wallet.getCoins();", compiles: true }
      - text: "`int n = wallet.coins;`"
        why: "`private` stops other classes from reading the field, as well as from writing it."
        claim: { fill: "int n = wallet.coins;", compiles: true }

  - id: which-class-protects-its-rule
    topics: [why-hide, design]
    language: java
    prompt: A fuel tank holds 0 to 50 litres. Which design makes sure of it?
    options:
      - text: A public field, and a comment that gives the range
        why: A comment stops nobody. One slip anywhere in the program breaks the rule.
      - text: A private field, with a getter and a setter that stores any value
        misconception: accessors-are-encapsulation
        why: "`setLitres(-5)` does the same harm as `litres = -5`. Hiding helps when the way in is guarded."
      - text: A public field, and a setter that checks the range
        why: Callers can skip the setter and assign the field.
      - text: A private field, and methods that refuse to leave the range
        correct: true
        why: There is no way round the methods, and each of them checks.

  - id: constructor-skips-the-setter
    topics: [constructors, validation]
    language: java
    prompt: The setter refuses a negative age. What happens when you run this?
    files:
      Main.java: |
        class Dog {
            private int age;
            public Dog(int age) { this.age = age; }
            public int getAge() { return age; }
            public void setAge(int age) {
                if (age < 0) throw new IllegalArgumentException("negative");
                this.age = age;
            }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Dog(-4).getAge());
            }
        }
    options:
      - text: It prints `-4`
        correct: true
        why: The constructor assigns the field directly, so the check never runs. It should call `setAge(age)`.
        claim: { prints: "-4" }
      - text: It prints `0`
        why: The field starts at 0, but the constructor then stores -4 in it.
        claim: { prints: "0" }
      - text: It throws `IllegalArgumentException`
        misconception: setter-is-enough
        why: The check runs only when `setAge` is called, and nothing here calls it.
        claim: { throws: IllegalArgumentException }
      - text: The compiler refuses line 3
        misconception: own-setter-enforced
        why: Code inside `Dog` may assign the field directly. Using the setter is up to you.
        claim: { rejects: ["Main.java:3"] }
    explanation: Every way into a field needs the check, and the constructor is one of them.
