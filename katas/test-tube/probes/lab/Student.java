package lab;

class Student {
    void visit() {
        TestTube tube = new TestTube();
        tube.setCells(10);
        tube.setFood(100);
        tube.setHours(3);
        show(tube.start());

        tube.divide(); // deny: cells can divide without feeding
        tube.feed(); // deny: a step can be run out of turn
        tube.fill(); // deny: half an experiment can be run
        tube.alive = 1000000; // deny: anyone can fake the result
        tube.hours = -1; // deny: a dial can be set without its check
        show(tube.getFood()); // deny: a write-only dial can be read
    }

    private void show(Object seen) {}
}
