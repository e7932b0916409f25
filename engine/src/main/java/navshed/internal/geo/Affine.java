package navshed.internal.geo;

import java.util.function.UnaryOperator;

/** The map (u, v) to (x0 + xu u + xv v, y0 + yu u + yv v). */
public record Affine(double x0, double xu, double xv, double y0, double yu, double yv) {
    /** Columns run east and rows south, from the point given. */
    public static Affine northUp(double x0, double y0, double stepX, double stepY) {
        return new Affine(x0, stepX, 0, y0, 0, -stepY);
    }

    /** The tangent of a smooth map at a point, by central differences. It takes offsets from that point. */
    public static Affine tangent(UnaryOperator<Xy> map, Xy at, double step) {
        Xy centre = map.apply(at);
        Xy right = map.apply(new Xy(at.x() + step, at.y()));
        Xy left = map.apply(new Xy(at.x() - step, at.y()));
        Xy up = map.apply(new Xy(at.x(), at.y() + step));
        Xy down = map.apply(new Xy(at.x(), at.y() - step));
        return new Affine(
                centre.x(),
                (right.x() - left.x()) / (2 * step),
                (up.x() - down.x()) / (2 * step),
                centre.y(),
                (right.y() - left.y()) / (2 * step),
                (up.y() - down.y()) / (2 * step));
    }

    public Xy apply(double u, double v) {
        return new Xy(x0 + xu * u + xv * v, y0 + yu * u + yv * v);
    }

    public Xy apply(Xy point) {
        return apply(point.x(), point.y());
    }

    /** The (u, v) that maps to this point. */
    public Xy invert(Xy point) {
        return invertOffset(point.x() - x0, point.y() - y0);
    }

    /** The step in (u, v) that moves the image by this much. */
    public Xy invertOffset(double dx, double dy) {
        return new Xy((dx * yv - dy * xv) / determinant(), (dy * xu - dx * yu) / determinant());
    }

    public double determinant() {
        return xu * yv - xv * yu;
    }

    /** The same map with its origin moved to (u, v). */
    public Affine from(double u, double v) {
        Xy origin = apply(u, v);
        return new Affine(origin.x(), xu, xv, origin.y(), yu, yv);
    }
}
