package jeweller;

public final class Gem {
    private final String name;
    private int carats;

    public Gem(String name, int carats) {
        if (name == null || name.isBlank()) {
            throw new IllegalArgumentException("A gem needs a name.");
        }
        this.name = name;
        this.carats = checked(carats);
    }

    public Gem copy() {
        return new Gem(name, carats);
    }

    public String name() {
        return name;
    }

    public int carats() {
        return carats;
    }

    public Gem recut(int carats) {
        this.carats = checked(carats);
        return this;
    }

    private static int checked(int carats) {
        if (carats < 1 || carats > 500) {
            throw new IllegalArgumentException("Use 1 to 500 carats.");
        }
        return carats;
    }
}
