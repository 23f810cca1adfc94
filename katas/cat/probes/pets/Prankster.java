package pets;

class Prankster {
    void visit() {
        Cat cat = new Cat("Biscuit", 3, 4000);
        cat.setName(cat.getName());
        cat.setAge(cat.getAge());
        cat.setWeight(cat.getWeight());

        cat.name = null; // deny: anyone can take the cat's name away
        cat.age = -1000; // deny: anyone can make the cat -1000 years old
        cat.weight = 0; // deny: anyone can make the cat weigh nothing
    }
}
