package pets;

public class Cat {
    private String calledBy;
    private int years;
    private int grams;

    public Cat(String name, int age, int weight) {
        calledBy = checkedName(name);
        years = checkedAge(age);
        grams = checkedWeight(weight);
    }

    public String getName() {
        return calledBy;
    }

    public void setName(String name) {
        calledBy = checkedName(name);
    }

    public int getAge() {
        return years;
    }

    public void setAge(int age) {
        years = checkedAge(age);
    }

    public int getWeight() {
        return grams;
    }

    public void setWeight(int weight) {
        grams = checkedWeight(weight);
    }

    private static String checkedName(String name) {
        require(name != null && !name.trim().isEmpty(), "name");
        return name;
    }

    private static int checkedAge(int age) {
        require(0 <= age && age <= 40, "age");
        return age;
    }

    private static int checkedWeight(int weight) {
        require(50 <= weight && weight <= 25_000, "weight");
        return weight;
    }

    private static void require(boolean sensible, String what) {
        if (!sensible) {
            throw new IllegalArgumentException("No cat has that " + what);
        }
    }
}
