package navshed.internal.published;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.Xy;

/**
 * A route as it is flown.
 *
 * @param lines more than one where a leg was left out, or where the route leaves a circle and comes back
 * @param skipped the legs that could not be drawn
 */
public record FlownRoute(CodedRoute route, List<List<Vertex>> lines, List<Skipped> skipped) {
    /** Why a leg is not flown. */
    public enum Cause {
        /** It is flown as a controller says, so no data could give its path. */
        VECTORS,
        /** It is drawn, but nothing sets its altitude. */
        NO_ALTITUDE,
        /** Its data does not make a path. */
        UNFLYABLE
    }

    /**
     * A point of a line.
     *
     * @param altitudeM NaN where nothing sets one
     * @param leg the label of the leg that it is on
     */
    public record Vertex(Xy place, double altitudeM, String leg) {
        Vertex towards(Vertex other, double share) {
            return new Vertex(
                    place.towards(other.place, share), altitudeM + share * (other.altitudeM - altitudeM), other.leg);
        }
    }

    /**
     * A leg that is not flown.
     *
     * @param reason a clause
     * @param unplacedFix the ident that no file gives a place for, if that is the reason
     * @param nearestM how near the origin it is known to begin; 0 if that is not known
     */
    public record Skipped(String leg, String reason, Cause cause, Optional<String> unplacedFix, double nearestM) {
        public boolean vectors() {
            return cause == Cause.VECTORS;
        }
    }

    public double reachM() {
        return lines.stream()
                .flatMap(List::stream)
                .mapToDouble(vertex -> vertex.place.length())
                .max()
                .orElse(0);
    }

    /** The part within a distance of the origin. */
    public FlownRoute within(double radiusM) {
        List<List<Vertex>> kept = new ArrayList<>();
        for (List<Vertex> line : lines) {
            List<Vertex> open = new ArrayList<>();
            for (int i = 1; i < line.size(); i++) {
                Vertex from = line.get(i - 1);
                Vertex to = line.get(i);
                double[] shares = sharesInside(from.place, to.place, radiusM);
                if (shares[0] < shares[1]) {
                    if (open.isEmpty() || shares[0] > 0) {
                        open = new ArrayList<>(List.of(shares[0] > 0 ? from.towards(to, shares[0]) : from));
                        kept.add(open);
                    }
                    open.add(shares[1] < 1 ? from.towards(to, shares[1]) : to);
                }
            }
        }
        return new FlownRoute(
                route,
                kept,
                skipped.stream().filter(leg -> leg.nearestM <= radiusM).toList());
    }

    /**
     * From and to what share of its length a segment is inside the circle. The first is not the less if it never is.
     */
    private static double[] sharesInside(Xy from, Xy to, double radiusM) {
        if (from.length() <= radiusM && to.length() <= radiusM) {
            return new double[] {0, 1};
        }
        Pose pose = Pose.facing(from, to);
        Xy origin = new Xy(0, 0);
        double halfChordM = Math.sqrt(radiusM * radiusM - Math.pow(pose.acrossM(origin), 2));
        double lengthM = from.distanceTo(to);
        return new double[] {
            Math.max(0, (pose.alongM(origin) - halfChordM) / lengthM),
            Math.min(1, (pose.alongM(origin) + halfChordM) / lengthM)
        };
    }

    /** The parts of its lines that have altitudes. */
    public List<List<Vertex>> withAltitudes() {
        List<List<Vertex>> runs = new ArrayList<>();
        for (List<Vertex> line : lines) {
            runs.add(new ArrayList<>());
            for (Vertex vertex : line) {
                if (Double.isNaN(vertex.altitudeM)) {
                    runs.add(new ArrayList<>());
                } else {
                    runs.getLast().add(vertex);
                }
            }
        }
        runs.removeIf(run -> run.stream().allMatch(vertex -> vertex.place.distanceTo(run.getFirst().place) == 0));
        return runs;
    }

    /** The legs that could not be drawn, and then those that are drawn but have no altitude. */
    public List<Skipped> notFlown() {
        Set<String> unset = new LinkedHashSet<>();
        for (List<Vertex> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                if (Double.isNaN(line.get(i).altitudeM) && line.get(i).place.distanceTo(line.get(i - 1).place) > 0) {
                    unset.add(line.get(i).leg);
                }
            }
        }
        List<Skipped> all = new ArrayList<>(skipped);
        unset.forEach(
                leg -> all.add(new Skipped(leg, "it has no usable altitude", Cause.NO_ALTITUDE, Optional.empty(), 0)));
        return all;
    }
}
