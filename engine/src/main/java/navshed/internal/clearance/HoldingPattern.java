package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;
import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.geo.Rings;
import navshed.internal.geo.Xy;

/** The primary areas of holds, in nautical miles from the fix, with x outbound and y to the holding side. */
enum HoldingPattern {
    FOUR(2_000, 4.5, 4.3, 5.6, 3.5, 5.3, 1.5),
    FIVE(4_000, 4.9, 4.5, 6.1, 3.8, 5.7, 1.7),
    SIX(6_000, 5.6, 4.8, 6.5, 4.2, 6.4, 2.0),
    NINE(8_000, 7.0, 7.0, 9.7, 5.3, 8.3, 2.5),
    TEN(12_000, 7.6, 7.3, 10.4, 5.7, 8.9, 2.7),
    ELEVEN(14_000, 8.0, 7.5, 11.1, 6.2, 9.6, 2.9);

    /** A chord of this angle lies within 4 m of the largest arc. */
    private static final double STEP_RAD = Math.PI / 90;

    private final double highestFt;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    private final Rings outline;

    /** The lengths are named for the points of the FAA's template between which they run. */
    HoldingPattern(double highestFt, double al, double lm, double mg, double li, double me, double ab) {
        this.highestFt = highestFt;
        Xy b = new Xy(-al, ab);
        Xy e = new Xy(lm, me);
        Xy f = new Xy(lm + mg, ab);
        Xy h = new Xy(lm, -li);
        double farRadius = f.distanceTo(new Xy(lm, 0));
        double touching = Math.atan2(me, lm) + Math.acos(b.length() / e.length());
        List<Xy> points = new ArrayList<>();
        arc(b, new Xy(b.length() * Math.cos(touching), b.length() * Math.sin(touching)), b.length(), points);
        arc(e, f, farRadius, points);
        arc(f, h, farRadius, points);
        arc(new Xy(0, -li), b, b.length(), points);
        this.outline = new Rings(List.of(points));
    }

    /** Adds the shorter clockwise arc between two points. */
    private static void arc(Xy from, Xy to, double radius, List<Xy> points) {
        Line chord = Line.between(from, to);
        double half = Math.asin(chord.lengthM() / 2 / radius);
        int steps = (int) Math.ceil(2 * half / STEP_RAD);
        points.add(from);
        for (int i = 1; i < steps; i++) {
            double angle = half * (2.0 * i / steps - 1);
            points.add(chord.at(
                    chord.lengthM() / 2 + radius * Math.sin(angle), radius * (Math.cos(half) - Math.cos(angle))));
        }
        points.add(to);
    }

    /** For an RNAV hold. Empty above the table. */
    static Optional<HoldingPattern> at(double altitudeM) {
        return Stream.of(values())
                .filter(pattern -> altitudeM / FOOT_M < pattern.highestFt + 0.5)
                .findFirst();
    }

    /** The next in the table; empty after the last. */
    Optional<HoldingPattern> larger() {
        return at((highestFt + 1) * FOOT_M);
    }

    /** From the fix to the furthest point of the primary area. */
    double reachM() {
        return NAUTICAL_MILE_M * Math.hypot(outline.box().maxX(), outline.box().maxY());
    }

    /** The line runs outbound from the fix. The turn is 1 for right and -1 for left. */
    Swath swath(Line outbound, int turn) {
        return Swath.around(
                (east, north) -> {
                    double x = outbound.alongM(east, north) / NAUTICAL_MILE_M;
                    double y = -turn * outbound.rightM(east, north) / NAUTICAL_MILE_M;
                    // Well beyond the secondary area a lower bound will do.
                    double toBox = Math.sqrt(Rings.squaredTo(outline.box(), x, y, 1));
                    return NAUTICAL_MILE_M * (toBox > 2.5 ? toBox : outline.outside(x, y));
                },
                outbound.from().length() + reachM());
    }
}
