package glass;

public non-sealed class Rectangle implements Shape {
    private final int width;
    private final int height;

    public Rectangle(int width, int height) {
        if (width < 1 || width > 300 || height < 1 || height > 300) {
            throw new IllegalArgumentException("Use 1 to 300 cm.");
        }
        this.width = width;
        this.height = height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public double area() {
        return width * height;
    }
}
