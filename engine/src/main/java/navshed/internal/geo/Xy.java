package navshed.internal.geo;

/** A point in some plane: east and north, longitude and latitude, or column and row. */
public record Xy(double x, double y) {
    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Xy other) {
        return new Xy(x - other.x, y - other.y).length();
    }

    /** A share of the way from here to there. */
    public Xy towards(Xy other, double share) {
        return new Xy(x + share * (other.x - x), y + share * (other.y - y));
    }
}
