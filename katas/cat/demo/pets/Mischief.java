package pets;

public class Mischief {
    public static void main(String[] args) {
        Cat biscuit = new Cat("Biscuit", 3, 4000);
        System.out.println("Biscuit is asleep in the sun.");
        show(biscuit, "-.-");

        System.out.println("Far away in the program, someone gets careless.");
        biscuit.age = -1000;
        biscuit.weight = 0;
        biscuit.name = null;
        show(biscuit, "O.O");

        System.out.println("She is not due to be born for a thousand years,");
        System.out.println("and she is drifting towards the ceiling.");
    }

    private static void show(Cat cat, String face) {
        System.out.println();
        System.out.println(" /\\_/\\    name:   " + cat.getName());
        System.out.println("( " + face + " )   age:    " + cat.getAge());
        System.out.println(" > ^ <    weight: " + cat.getWeight() + " g");
        System.out.println();
    }
}
