package glass;

public sealed interface Shape permits Circle, Rectangle, Square {
    /** In square centimetres. Always more than 0. */
    double area();
}
