package navshed.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/** Lays a procedure out as closely spaced points. */
public final class Track {
    private static final double STEP_M = 150;
    /** A waypoint for a wall's edge lies at this share of its half-width, so that rounding keeps it behind it. */
    private static final double EDGE_SHARE = 0.999;

    /**
     * One point of a track.
     *
     * @param alongM from its start
     * @param place in the site's plane
     */
    public record Waypoint(double alongM, Xy place, double altitudeM) {
        public double azimuthDeg() {
            return LocalPlane.azimuthDeg(place.x(), place.y());
        }
    }

    private Track() {}

    /**
     * Waypoints about 150 m apart, and more behind the middle and each edge of every wall, so that no shadow falls
     * between two.
     */
    public static List<Waypoint> of(Procedure procedure, Anchors anchors, Walls walls) {
        List<Procedure.Fix> fixes = procedure.fixes(anchors);
        double[] altitudesM = altitudesM(fixes);
        List<Waypoint> points = new ArrayList<>();
        points.add(new Waypoint(0, anchors.place(fixes.getFirst(), altitudesM[0]), altitudesM[0]));
        for (int i = 1; i < fixes.size(); i++) {
            Procedure.Fix from = fixes.get(i - 1);
            Procedure.Fix to = fixes.get(i);
            Xy start = points.getLast().place();
            Xy end = anchors.place(to, altitudesM[i]);
            double startM = start.distanceTo(anchors.dmeAt());
            // A descent over one place has no length, but its lower altitude must be judged too.
            int steps = Math.max(altitudesM[i] == altitudesM[i - 1] ? 0 : 1, (int)
                    Math.ceil(Math.max(roughLengthM(from, to), start.distanceTo(end)) / STEP_M));
            for (int step = 1; step <= steps; step++) {
                double share = (double) step / steps;
                Xy place = to.turn() == 0
                        ? start.towards(end, share)
                        : anchors.onRadial(
                                from.azimuthDeg() + share * sweepDeg(from, to),
                                startM + share * (end.distanceTo(anchors.dmeAt()) - startM));
                extend(points, place, altitudesM[i - 1] + share * (altitudesM[i] - altitudesM[i - 1]), walls);
            }
        }
        return points;
    }

    private static void extend(List<Waypoint> points, Xy place, double altitudeM, Walls walls) {
        Waypoint last = points.getLast();
        double turnDeg = Math.IEEEremainder(LocalPlane.azimuthDeg(place.x(), place.y()) - last.azimuthDeg(), 360);
        SortedSet<Double> shares = new TreeSet<>(List.of(1.0));
        for (Wall wall : walls.near(new Sector(last.azimuthDeg() + Math.min(0, turnDeg), Math.abs(turnDeg)))) {
            for (double side : new double[] {-EDGE_SHARE, 0, EDGE_SHARE}) {
                Xy ray = LocalPlane.direction(wall.azimuthDeg() + side * wall.halfAngleDeg());
                double before =
                        ray.x() * last.place().y() - ray.y() * last.place().x();
                double after = ray.x() * place.y() - ray.y() * place.x();
                if (before * after < 0 && wall.distanceM() < place.length() + STEP_M) {
                    shares.add(before / (before - after));
                }
            }
        }
        for (double share : shares) {
            points.add(new Waypoint(
                    last.alongM() + share * last.place().distanceTo(place),
                    last.place().towards(place, share),
                    last.altitudeM() + share * (altitudeM - last.altitudeM())));
        }
    }

    private static double[] altitudesM(List<Procedure.Fix> fixes) {
        double[] alongM = new double[fixes.size()];
        double[] altitudesM =
                fixes.stream().mapToDouble(Procedure.Fix::altitudeM).toArray();
        int known = 0;
        for (int i = 1; i < fixes.size(); i++) {
            alongM[i] = alongM[i - 1] + Math.max(1e-3, roughLengthM(fixes.get(i - 1), fixes.get(i)));
            if (!Double.isNaN(altitudesM[i])) {
                for (int between = known + 1; between < i; between++) {
                    altitudesM[between] = altitudesM[known]
                            + (altitudesM[i] - altitudesM[known])
                                    * (alongM[between] - alongM[known])
                                    / (alongM[i] - alongM[known]);
                }
                known = i;
            }
        }
        return altitudesM;
    }

    private static double roughLengthM(Procedure.Fix from, Procedure.Fix to) {
        return to.turn() == 0
                ? Shapes.polar(from.azimuthDeg(), from.distanceM())
                        .distanceTo(Shapes.polar(to.azimuthDeg(), to.distanceM()))
                : Math.toRadians(Math.abs(sweepDeg(from, to))) * (from.distanceM() + to.distanceM()) / 2;
    }

    private static double sweepDeg(Procedure.Fix from, Procedure.Fix to) {
        return to.turn()
                * (to.turn() > 0
                                ? Sector.between(from.azimuthDeg(), to.azimuthDeg())
                                : Sector.between(to.azimuthDeg(), from.azimuthDeg()))
                        .spanDeg();
    }
}
