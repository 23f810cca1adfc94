package pets;

public class Cat {
    private String name;
    private int age; // in years
    private int weight; // in grams

    public Cat(String name, int age, int weight) {
        setName(name);
        setAge(age);
        setWeight(weight);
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
        if (age < 0 || age > 40) {
            System.out.println("Age must be 0 to 40.");
            return;
        }
        this.age = age;
    }

    public int getWeight() {
        return weight;
    }

    public void setWeight(int weight) {
        if (weight < 50 || weight > 25000) {
            throw new IllegalArgumentException("Weight must be 50 to 25000.");
        }
        this.weight = weight;
    }
}
