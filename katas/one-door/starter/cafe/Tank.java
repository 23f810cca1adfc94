package cafe;

public class Tank {
    private static final int FULL_ML = 600;
    private static final int CUP_ML = 200;

    private int ml = FULL_ML;

    public boolean isEmpty() {
        return ml == 0;
    }

    public void fill() {
        ml = FULL_ML;
    }

    /** Lets out a cup of water, if there is any, and returns how many ml. */
    public int draw() {
        int drawn = Math.min(ml, CUP_ML);
        ml -= drawn;
        return drawn;
    }
}
