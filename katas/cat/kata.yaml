title: Look after the cat
language: java
level: 1
topics: [private, why-hide, validation]
hints:
  - >-
    Start with the three fields at the top of `Cat.java`. One word on each line
    lets everybody in. Which word lets in only `Cat` itself?
  - >-
    Look at `setName`: first an `if` that throws, and only then the line that
    changes the field. `setAge` and `setWeight` need the same shape. In a
    condition, `||` means "or".
  - |-
    Put this at the top of `setAge`, and one like it in `setWeight`:

    ```java
    if (age < 0 || age > 40) {
        throw new IllegalArgumentException("Age must be 0 to 40.");
    }
    ```

    In the constructor, swap `this.age = age;` for `setAge(age);`, and do the
    same for the name and the weight.
rules:
  pets.Cat:
    access: public
    constructors: { "(String, int, int)": public }
    methods:
      getName(): public
      getAge(): public
      getWeight(): public
      setName(String): public
      setAge(int): public
      setWeight(int): public
