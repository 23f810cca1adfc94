title: Getters and setters
questions:
  - id: getter-without-setter
    topics: [accessors]
    language: java
    prompt: >-
      A ticket's number is given when it is made. Other classes may read it, but must never change it. What should
      `Ticket` have?
    options:
      - text: A private field and a public getter
        correct: true
        why: With no setter, other classes can look but not touch. This is a read-only property.
      - text: A private field and a private getter
        why: No other class could read the number.
      - text: A public field and no setter
        why: A public field can be assigned directly, with or without a setter.
      - text: A private field, a public getter and a public setter
        misconception: accessors-are-encapsulation
        why: The setter would allow the very change that must not happen. Accessors need not come in pairs.

  - id: setter-assigns-its-parameter
    topics: [accessors]
    language: java
    prompt: Look closely at the setter. What happens when you run this?
    files:
      Main.java: |
        class Lamp {
            private int watts = 40;
            public int getWatts() { return watts; }
            public void setWatts(int watts) { watts = watts; }
        }
        public class Main {
            public static void main(String[] args) {
                Lamp lamp = new Lamp();
                lamp.setWatts(60);
                System.out.println(lamp.getWatts());
            }
        }
    options:
      - text: It prints `0`
        why: The field starts at 40, and nothing assigns it again.
        claim: { prints: "0" }
      - text: The compiler refuses line 4
        why: Assigning a parameter to itself is useless, but legal.
        claim: { rejects: ["Main.java:4"] }
      - text: It prints `60`
        why: >-
          Inside the setter, the parameter hides the field of the same name. Only `this.watts` reaches the field.
        claim: { prints: "60" }
      - text: It prints `40`
        correct: true
        why: Both names mean the parameter, so the field is untouched. The setter needs `this.watts = watts`.
        claim: { prints: "40" }

  - id: getter-returns-a-copy-of-an-int
    topics: [accessors]
    language: java
    prompt: What happens when you run this?
    files:
      Main.java: |
        class Game {
            private int lives = 3;
            public int getLives() { return lives; }
        }
        public class Main {
            public static void main(String[] args) {
                Game game = new Game();
                int lives = game.getLives();
                lives = lives + 6;
                System.out.println(game.getLives());
            }
        }
    options:
      - text: It prints `3`
        correct: true
        why: The getter hands out a copy of the number. `main` changes only its own variable.
        claim: { prints: "3" }
      - text: It prints `9`
        why: The variable in `main` shares a name with the field, and nothing else.
        claim: { prints: "9" }
      - text: The compiler refuses line 9
        why: That line uses a local variable of `main`, not the private field.
        claim: { rejects: ["Main.java:9"] }

  - id: bean-name-for-boolean
    topics: [accessors]
    language: java
    prompt: A JavaBean has a boolean property called `muted`. Which methods follow the naming convention for it?
    options:
      - text: "`public boolean isMuted()`"
        correct: true
        why: The getter of a `boolean` property may start with `is`.
      - text: "`private boolean getMuted()`"
        why: The name fits, but bean tools see only public methods.
      - text: "`public void setMuted(boolean on)`"
        correct: true
        why: A setter is `set` plus the property's name. The parameter's name does not matter.
      - text: "`public boolean muted()`"
        why: A fine name in an ordinary class, but bean tools look for `get` or `is`.

  - id: computed-getter-stays-fresh
    topics: [accessors, design]
    language: java
    prompt: There is no `area` field. What happens when you run this?
    files:
      Main.java: |
        class Square {
            private int side = 2;
            public void setSide(int side) { this.side = side; }
            public int getArea() { return side * side; }
        }
        public class Main {
            public static void main(String[] args) {
                Square square = new Square();
                square.setSide(5);
                System.out.println(square.getArea());
            }
        }
    options:
      - text: It prints `4`
        why: That would happen if the area were stored once. Here it is computed from the current side.
        claim: { prints: "4" }
      - text: The compiler refuses line 4
        why: A getter is an ordinary method. It needs no field of the same name.
        claim: { rejects: ["Main.java:4"] }
      - text: It prints `25`
        correct: true
        why: The area is worked out at each call, so it is never out of date.
        claim: { prints: "25" }
    explanation: Callers cannot tell a stored value from a computed one, which leaves the class free to choose.

  - id: property-named-by-its-methods
    topics: [accessors]
    language: java
    prompt: |
      A tool that follows the JavaBeans convention inspects this class. What property does it find?

      ```java
      public class Parcel {
          private int grams;
          public int getWeight() { return grams; }
      }
      ```
    options:
      - text: "`grams`, which is read-only"
        why: The field is the class's own business. Properties are named by their methods.
      - text: None, as no getter matches a field
        why: A property needs no matching field, nor any field at all.
      - text: "`weight`, which is read-only"
        correct: true
        why: The name comes from `getWeight`, and there is no `setWeight`.
      - text: "`weight`, which can be read and written"
        why: Writing would take a public `setWeight` method.

  - id: modifier-on-a-local
    topics: [private]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      Basket.java: |
        public class Basket {
            private int apples = 4;
            private int pears = 2;
            public int getCount() {
                ___
                return total;
            }
        }
    options:
      - text: "`public int total = apples + pears;`"
        misconception: locals-take-modifiers
        why: No modifier can make a local visible outside its method. Return its value instead.
        claim: { fill: "public int total = apples + pears;", compiles: true }
      - text: "`private int total = apples + pears;`"
        misconception: locals-take-modifiers
        why: "`private` is for members of a class. A local is already out of everyone else's reach."
        claim: { fill: "private int total = apples + pears;", compiles: true }
      - text: "`int total = apples + pears;`"
        correct: true
        why: A local variable takes no access modifier. It exists only inside its block.
        claim: { fill: "int total = apples + pears;", compiles: true }

  - id: peek-at-another-instance
    topics: [private]
    language: java
    prompt: One runner looks at another's private time. What happens?
    files:
      Main.java: |
        class Runner {
            private int seconds;
            public Runner(int seconds) { this.seconds = seconds; }
            public int leadOver(Runner rival) {
                return rival.seconds - seconds;
            }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Runner(50).leadOver(new Runner(58)));
            }
        }
    options:
      - text: The compiler refuses line 10
        why: That line uses only a public constructor and a public method.
        claim: { rejects: ["Main.java:10"] }
      - text: The compiler refuses line 5
        misconception: private-per-object
        why: "`private` asks which class the code is in, not which object it is running for."
        claim: { rejects: ["Main.java:5"] }
      - text: It prints `8`
        correct: true
        why: Code in `Runner` may use the private fields of any runner.
        claim: { prints: "8" }
      - text: It prints `0`
        why: "Each runner has its own `seconds`: 58 for the rival and 50 for this one."
        claim: { prints: "0" }

  - id: password-compared-by-value
    topics: [accessors, validation]
    language: java
    prompt: >-
      `typed` has the right letters, but is a different `String` object, as text from a keyboard would be. Which
      condition makes this print `42`?
    files:
      Main.java: |
        class Safe {
            private String password = "plum";
            public int getCode(String guess) {
                if (___) return 42;
                throw new IllegalArgumentException("wrong password");
            }
        }
        public class Main {
            public static void main(String[] args) {
                String typed = new String("plum");
                System.out.println(new Safe().getCode(typed));
            }
        }
    options:
      - text: "`password.equals(guess)`"
        correct: true
        why: "`equals` compares the letters."
        claim: { fill: "password.equals(guess)", prints: "42" }
      - text: "`password == guess`"
        why: "`==` asks whether they are the same object. They are not, so the right password is refused."
        claim: { fill: "password == guess", prints: "42" }
      - text: "`this.password == guess`"
        why: "`this.` changes nothing here. `==` still compares objects, not letters."
        claim: { fill: "this.password == guess", prints: "42" }

  - id: refuse-by-exception-not-zero
    topics: [accessors, validation]
    language: java
    prompt: "`getBalance(password)` is called with the wrong password. What should it do?"
    options:
      - text: Print a warning, then return 0
        why: The calling code cannot see the warning, and takes the 0 for the balance.
      - text: Print a warning, then return the balance
        why: The secret is handed over anyway, so the password guards nothing.
      - text: Throw an exception
        correct: true
        why: The caller cannot mistake a refusal for an answer.
      - text: Return 0
        why: 0 is a real balance. The caller would carry on, believing the account to be empty.

  - id: class-bypasses-own-setter
    topics: [accessors, validation]
    language: java
    prompt: The setter caps the speed at 100. What happens when you run this?
    files:
      Main.java: |
        class Car {
            private int speed;
            public int getSpeed() { return speed; }
            public void setSpeed(int s) { speed = Math.min(s, 100); }
            public void boost() { speed = speed + 30; }
        }
        public class Main {
            public static void main(String[] args) {
                Car car = new Car();
                car.setSpeed(90);
                car.boost();
                System.out.println(car.getSpeed());
            }
        }
    options:
      - text: The compiler refuses line 5
        misconception: own-setter-enforced
        why: To the compiler, a setter is just another method. The class may assign its field anywhere.
        claim: { rejects: ["Main.java:5"] }
      - text: It prints `90`
        misconception: private-means-constant
        why: Any method of `Car` can change the private field, and `boost` does.
        claim: { prints: "90" }
      - text: It prints `120`
        correct: true
        why: "`boost` assigns the field directly, so the cap is skipped. It should call `setSpeed(speed + 30)`."
        claim: { prints: "120" }
      - text: It prints `100`
        misconception: own-setter-enforced
        why: An assignment is never turned into a call of the setter.
        claim: { prints: "100" }

  - id: when-accessor-pairs-fit
    topics: [accessors, design]
    language: java
    prompt: For which class is a getter and a setter for every field a good design?
    options:
      - text: A bank account with a balance and a list of payments
        misconception: accessors-are-encapsulation
        why: "`setBalance` would change the money with no payment to explain it. Offer `deposit` and `withdraw`."
      - text: A circle that stores its radius and its area
        misconception: accessors-are-encapsulation
        why: Separate setters would let the two disagree. Compute the area from the radius.
      - text: A dice game that stores the last roll
        misconception: accessors-are-encapsulation
        why: "`setLastRoll(6)` is cheating. Offer `roll()`, and a getter at most."
      - text: The display options that a settings form edits
        correct: true
        why: >-
          The values are independent, and reading and writing them is the whole job. That is what beans are for.
