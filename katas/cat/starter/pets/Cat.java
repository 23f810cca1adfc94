package pets;

public class Cat {
    // Step 1: any code at all can change these three fields.
    public String name;
    public int age; // in years
    public int weight; // in grams

    public Cat(String name, int age, int weight) {
        // Step 3: these lines go straight past the setters.
        this.name = name;
        this.age = age;
        this.weight = weight;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        if (name == null || name.isBlank()) {
            throw new IllegalArgumentException("A cat needs a name.");
        }
        this.name = name;
    }

    public int getAge() {
        return age;
    }

    public void setAge(int age) {
        // Step 2: refuse an age below 0 or above 40.
        this.age = age;
    }

    public int getWeight() {
        return weight;
    }

    public void setWeight(int weight) {
        // Step 2: refuse a weight below 50 or above 25000.
        this.weight = weight;
    }
}
