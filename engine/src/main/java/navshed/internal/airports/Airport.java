package navshed.internal.airports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * An airport or heliport, as a list gives it. A number that the list does not give is NaN.
 *
 * @param district its country, with its state if that is listed, as in US or US-CA; empty if neither is
 * @param position its reference point
 * @param elevationM of the highest point of its runways
 * @param runways with its helipads; empty if the list gives none
 * @param ground the terrain at {@link #checkedPlaces}
 */
public record Airport(
        String id,
        String name,
        String district,
        LatLon position,
        double elevationM,
        Status status,
        List<Runway> runways,
        GroundSpan ground) {

    /** As its list gives it, before the terrain is read. */
    public Airport(
            String id,
            String name,
            String district,
            LatLon position,
            double elevationM,
            Status status,
            List<Runway> runways) {
        this(id, name, district, position, elevationM, status, runways, GroundSpan.UNKNOWN);
    }

    /** An airport whose list gives no position for it or its runways. */
    public record Unplaced(String id, String name, String district) {}

    /** A runway end further than this from the reference point is no part of the airport. */
    static final double FURTHEST_END_M = 15_000;

    /** No surface reaches further from its runway. The furthest is the corner of a precision transitional surface. */
    private static final double LONGEST_SURFACE_M = 16_000;

    private static final double MOST_METRES_PER_DEGREE = 112_000;

    /** Whether the rules protect it. They do if it is public or federal, or has an approved instrument approach. */
    public enum Cover {
        /** Its surfaces bind. */
        COVERED,
        /** Its surfaces are only possible. */
        UNSURE,
        /** It is private, with no sign of an instrument approach. Its surfaces are possible, and only close to it. */
        UNLIKELY
    }

    /** Who runs it, which decides between the civil and the military surfaces. */
    public enum Operator {
        CIVIL,
        PROBABLY_CIVIL,
        PROBABLY_MILITARY,
        MILITARY
    }

    /**
     * What kind of field it is.
     *
     * @param doubts what was assumed about its cover or its operator
     * @param privateUse whether its list says or suggests that it is neither open to the public nor military
     */
    public record Status(Cover cover, Operator operator, Doubts doubts, boolean privateUse) {
        /** Of a field that is, or may be, open to the public or military. */
        public Status(Cover cover, Operator operator, Doubts doubts) {
            this(cover, operator, doubts, false);
        }
    }

    public Airport on(GroundSpan terrain) {
        return new Airport(id, name, district, position, elevationM, status, runways, terrain);
    }

    public Airport movedTo(LatLon other) {
        return new Airport(id, name, district, other, elevationM, status, runways);
    }

    /** The reference point and the runways' ends, in metres east and north of that point. */
    public List<Xy> checkedPlaces() {
        List<Xy> places = new ArrayList<>(List.of(new Xy(0, 0)));
        for (Runway runway : runways) {
            for (Runway.End end : List.of(runway.first(), runway.second())) {
                place(end).ifPresent(places::add);
            }
        }
        return places;
    }

    /** Empty if the end has no position, or one that is too far off to be this airport's. */
    Optional<Xy> place(Runway.End end) {
        return end.position().map(position::offsetTo).filter(at -> at.length() <= FURTHEST_END_M);
    }

    /** No patch of any rule lies further from the reference point. It is a cheap bound, and not a tight one. */
    public double reachM() {
        double furthestM = 0;
        for (Runway runway : runways) {
            furthestM = Math.max(furthestM, Math.max(roughlyToM(runway.first()), roughlyToM(runway.second())));
        }
        return Math.min(furthestM, FURTHEST_END_M) + spreadM() + LONGEST_SURFACE_M;
    }

    /** Whether a runway has both ends so far away that they, or the reference point, must be wrong. */
    public boolean isFarFrom(Runway runway) {
        return isFarFrom(runway.first()) && isFarFrom(runway.second());
    }

    private boolean isFarFrom(Runway.End end) {
        return roughlyToM(end) > FURTHEST_END_M
                && position.offsetTo(end.position().orElseThrow()).length() > FURTHEST_END_M;
    }

    /** How far from the reference point, or from a known end, any part of a runway is taken to be able to lie. */
    double spreadM() {
        double totalM = runways.isEmpty() ? Runway.LONGEST_UNSTATED_M : 0;
        double longestM = 0;
        for (Runway runway : runways) {
            totalM += runway.mostLengthM();
            longestM = Math.max(longestM, runway.mostLengthM());
        }
        return Math.min(totalM, longestM + 5_000) + Runway.SLACK_M;
    }

    /** At least the distance, and 0 for an end with no position. */
    private double roughlyToM(Runway.End end) {
        if (end.position().isEmpty()) {
            return 0;
        }
        LatLon other = end.position().get();
        double widest = other.latDeg() * position.latDeg() < 0
                ? 1
                : Math.cos(Math.toRadians(Math.min(Math.abs(other.latDeg()), Math.abs(position.latDeg()))));
        return MOST_METRES_PER_DEGREE
                * new Xy(
                                widest * (LatLon.lonNear(other.lonDeg(), position.lonDeg()) - position.lonDeg()),
                                other.latDeg() - position.latDeg())
                        .length();
    }
}
