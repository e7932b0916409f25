package navshed.internal.geo;

/** A point in some plane: east and north, longitude and latitude, or column and row. */
public record Xy(double x, double y) {
    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Xy other) {
        return new Xy(x - other.x, y - other.y).length();
    }
}
