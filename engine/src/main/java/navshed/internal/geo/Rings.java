package navshed.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import navshed.internal.base.InnerLoop;

/** Closed rings of straight edges, in any plane. Inside is where they nest an odd number deep. Threads may share it. */
@InnerLoop
public final class Rings {
    /** Edges are skipped in runs of this many. */
    private static final int RUN = 24;

    private final List<Run> runs = new ArrayList<>();
    private final Box box;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Run(double[] xs, double[] ys, Box box) {}

    /** Each ring ends where it starts, and there is at least one. */
    public Rings(List<List<Xy>> rings) {
        for (List<Xy> ring : rings) {
            for (int from = 0; from + 1 < ring.size(); from += RUN) {
                List<Xy> points = ring.subList(from, Math.min(ring.size(), from + RUN + 1));
                double[] xs = new double[points.size()];
                double[] ys = new double[points.size()];
                for (int i = 0; i < xs.length; i++) {
                    xs[i] = points.get(i).x();
                    ys[i] = points.get(i).y();
                }
                runs.add(new Run(xs, ys, Box.of(points)));
            }
        }
        this.box = runs.stream().map(Run::box).reduce(Box::union).orElseThrow();
    }

    private Rings(List<Run> some, Box box) {
        runs.addAll(some);
        this.box = box;
    }

    /** Only the edges that decide what is inside within a distance of a point, which include all that pass there. */
    public Rings near(double x, double y, double within) {
        List<Run> kept = new ArrayList<>();
        for (Run run : runs) {
            for (int i = 1; run.box.minY() <= y + within && run.box.maxY() >= y - within && i < run.xs.length; i++) {
                Box edge = Box.of(List.of(new Xy(run.xs[i - 1], run.ys[i - 1]), new Xy(run.xs[i], run.ys[i])));
                if (edge.minY() <= y + within && edge.maxY() >= y - within && edge.maxX() >= x - within) {
                    kept.add(new Run(
                            Arrays.copyOfRange(run.xs, i - 1, i + 1), Arrays.copyOfRange(run.ys, i - 1, i + 1), edge));
                }
            }
        }
        return kept.isEmpty() || kept.size() > RUN ? this : new Rings(kept, box);
    }

    public Box box() {
        return box;
    }

    public boolean contains(double x, double y) {
        boolean inside = false;
        for (Run run : runs) {
            if (y >= run.box.minY() && y <= run.box.maxY() && x <= run.box.maxX()) {
                double[] xs = run.xs;
                double[] ys = run.ys;
                for (int i = 1; i < xs.length; i++) {
                    inside ^= (ys[i] > y) != (ys[i - 1] > y)
                            && x < xs[i] + (y - ys[i]) * (xs[i - 1] - xs[i]) / (ys[i - 1] - ys[i]);
                }
            }
        }
        return inside;
    }

    /** From a point to the nearest point of any edge, in a plane whose x is multiplied by a scale. */
    public Xy toEdge(double x, double y, double scale) {
        Run nearest = runs.getFirst();
        double least = Double.POSITIVE_INFINITY;
        for (Run run : runs) {
            double own = squaredTo(run.box, x, y, scale);
            if (own < least) {
                least = own;
                nearest = run;
            }
        }
        Xy best = toEdge(nearest, x, y, scale);
        for (Run run : runs) {
            if (squaredTo(run.box, x, y, scale) < best.x() * best.x() + best.y() * best.y()) {
                Xy own = toEdge(run, x, y, scale);
                best = own.length() < best.length() ? own : best;
            }
        }
        return best;
    }

    /** The distance to the nearest edge, negative inside. */
    public double outside(double x, double y) {
        return (contains(x, y) ? -1 : 1) * toEdge(x, y, 1).length();
    }

    public static double squaredTo(Box box, double x, double y, double scale) {
        double across = scale * Math.max(0, Math.max(box.minX() - x, x - box.maxX()));
        double up = Math.max(0, Math.max(box.minY() - y, y - box.maxY()));
        return across * across + up * up;
    }

    private static Xy toEdge(Run run, double x, double y, double scale) {
        double least = Double.POSITIVE_INFINITY;
        double bestX = 0;
        double bestY = 0;
        for (int i = 1; i < run.xs.length; i++) {
            double fromX = scale * (run.xs[i - 1] - x);
            double fromY = run.ys[i - 1] - y;
            double stepX = scale * (run.xs[i] - run.xs[i - 1]);
            double stepY = run.ys[i] - run.ys[i - 1];
            double squared = stepX * stepX + stepY * stepY;
            double share = squared == 0 ? 0 : Math.clamp(-(fromX * stepX + fromY * stepY) / squared, 0, 1);
            double atX = fromX + share * stepX;
            double atY = fromY + share * stepY;
            if (atX * atX + atY * atY < least) {
                least = atX * atX + atY * atY;
                bestX = atX;
                bestY = atY;
            }
        }
        return new Xy(bestX, bestY);
    }
}
