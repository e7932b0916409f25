package navshed.internal.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An upright rectangle in some plane, edges included. */
public record Box(double minX, double minY, double maxX, double maxY) {
    private static final int STEPS_PER_SIDE = 8;

    public static Box around(Xy centre, double halfWidth, double halfHeight) {
        return new Box(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    public static Box of(List<Xy> points) {
        Box box = around(points.getFirst(), 0, 0);
        for (Xy point : points) {
            box = box.union(around(point, 0, 0));
        }
        return box;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** The point at these fractions of the width and the height. */
    public Xy at(double across, double up) {
        return new Xy(minX + across * width(), minY + up * height());
    }

    public Xy centre() {
        return at(0.5, 0.5);
    }

    /** Once round, ending where it starts. */
    public List<Xy> corners() {
        return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0));
    }

    public boolean contains(Box other) {
        return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
    }

    public boolean contains(Xy point) {
        return contains(around(point, 0, 0));
    }

    public boolean intersects(Box other) {
        return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box padded(double byX, double byY) {
        return new Box(minX - byX, minY - byY, maxX + byX, maxY + byY);
    }

    public Box shiftedX(double by) {
        return new Box(minX + by, minY, maxX + by, maxY);
    }

    /** The bounds of the outline's image under a gently curved map, from a few points on each side. */
    public Box mapped(UnaryOperator<Xy> map) {
        List<Xy> outline = new ArrayList<>();
        for (int step = 0; step < STEPS_PER_SIDE; step++) {
            double along = (double) step / STEPS_PER_SIDE;
            outline.add(map.apply(at(along, 0)));
            outline.add(map.apply(at(1, along)));
            outline.add(map.apply(at(1 - along, 1)));
            outline.add(map.apply(at(0, 1 - along)));
        }
        return of(outline);
    }

    /** The four edges as text, to every digit. */
    public String label() {
        return minX + " " + minY + " " + maxX + " " + maxY + " ";
    }
}
