package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;
import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.airports.Hull;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;

/** The ceilings over which aircraft circle to land. */
final class Circling {
    /** No circling altitude is taken to be further above its airport. */
    private static final double HIGHEST_FT = 6_000;

    /** Where a file has no thresholds, they are taken to lie within this of the airport's position. */
    private static final double RUNWAYS_M = 2 * NAUTICAL_MILE_M;

    /** Aircraft, by their speed. */
    enum Category {
        A(90, 25, 0.4, 350),
        B(120, 25, 0.4, 450),
        C(140, 20, 0.5, 450),
        D(165, 20, 0.6, 550),
        E(200, 22, 0.7, 550);

        private final double indicatedKt;
        private final double bankDeg;
        private final double straightNmi;
        private final double leastFt;

        Category(double indicatedKt, double bankDeg, double straightNmi, double leastFt) {
            this.indicatedKt = indicatedKt;
            this.bankDeg = bankDeg;
            this.straightNmi = straightNmi;
            this.leastFt = leastFt;
        }

        double radiusM(double airportM, double altitudeM) {
            double cooling = 0.00198 * Math.max(airportM / FOOT_M + 1000, altitudeM / FOOT_M);
            double trueKt = indicatedKt * 171_233 * Math.sqrt(303 - cooling) / Math.pow(288 - cooling, 2.628);
            double turnNmi = (trueKt + 25) * (trueKt + 25) / (68_625.4 * Math.tan(Math.toRadians(bankDeg)));
            return NAUTICAL_MILE_M * Math.max(1.3, 2 * turnNmi + straightNmi);
        }
    }

    private Circling() {}

    /** For all of an airport's approaches. */
    static List<Patch> of(InstrumentAirport.Procedures airport, ChartPlane plane) {
        List<Hull.Disc> ends = airport.thresholds().stream()
                .map(end -> new Hull.Disc(plane.place(end.position()), 0))
                .toList();
        Hull runways = new Hull(ends.isEmpty() ? List.of(new Hull.Disc(new Xy(0, 0), RUNWAYS_M)) : ends);
        double airportM = airport.elevationM();
        List<Patch> patches = new ArrayList<>();
        for (Category category : Category.values()) {
            String name = "circling " + category;
            List<String> untyped = new ArrayList<>();
            for (InstrumentAirport.Approach approach : airport.approaches()) {
                @SuppressWarnings("EnumOrdinal") // The minima are in the order of the categories.
                double altitudeM = approach.minima().circlingM().get(category.ordinal());
                if (Double.isNaN(altitudeM)) {
                    untyped.add(approach.coded().name());
                } else if (Double.isFinite(altitudeM)) {
                    double radiusM = category.radiusM(Double.isNaN(airportM) ? altitudeM : airportM, altitudeM);
                    Patch patch = Clearance.CIRCLING.level(
                            approach.coded().name() + " " + name, around(runways, radiusM), altitudeM);
                    patches.add(
                            ends.isEmpty() || Double.isNaN(airportM)
                                    ? patch.with(
                                            Patch.Force.POSSIBLE,
                                            Doubts.missing("the file lacks the airport's runways or its elevation"))
                                    : patch);
                }
            }
            if (!untyped.isEmpty()) {
                Doubts why = Doubts.of(
                        Doubt.Cause.MISSING,
                        "the CIFP has no circling minima; type those of " + Words.some(untyped, 3) + " in ",
                        Setting.MINIMA);
                patches.addAll(possible(name, category, runways, airportM, why));
            }
        }
        return patches;
    }

    /** The area is widest under a high altitude, and does not grow until that is 1,000 ft above the airport. */
    private static List<Patch> possible(String name, Category category, Hull runways, double airportM, Doubts why) {
        if (Double.isNaN(airportM)) {
            return List.of(Clearance.unknown(name, around(runways, category.radiusM(0, 3 * HIGHEST_FT * FOOT_M)), why));
        }
        Outline narrow = around(runways, category.radiusM(airportM, airportM));
        Outline wide = around(runways, category.radiusM(airportM, airportM + HIGHEST_FT * FOOT_M));
        return List.of(
                Clearance.atLeast(Clearance.CIRCLING.level(name, narrow, airportM + category.leastFt * FOOT_M), why),
                Clearance.atLeast(Clearance.CIRCLING.level(name, wide, airportM + 1000 * FOOT_M), why));
    }

    private static Outline around(Hull runways, double radiusM) {
        return new Bounds((east, north) -> runways.distanceM(east, north) - radiusM, runways.reachM() + radiusM);
    }
}
