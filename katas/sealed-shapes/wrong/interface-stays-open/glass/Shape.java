package glass;

public interface Shape {
    /** In square centimetres. Always more than 0. */
    double area();
}
