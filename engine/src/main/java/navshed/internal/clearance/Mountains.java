package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Graticule;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * The mountainous areas of 14 CFR 95, where the clearance en route may be 2,000 ft. No file says where it is, so that
 * lower ceiling is possible, unless known ground under the same surface already stands above it.
 */
public record Mountains(Vicinity vicinity, BiFunction<LatLon, List<Xy>, GroundSpan> groundAround) {
    private static final double CLEARANCE_FT = 2000;

    /** The ground under a surface is sampled on a grid with this many points a side. */
    private static final int SAMPLES = 24;

    /** The terrain is also read a little way round each sample. */
    private static final double INSIDE_M = 150;

    /** So far outside a surface, the mountains need not be measured too. */
    private static final double FAR_M = 500;

    private static final Doubts WHY = Doubts.missing("in a mountainous area the clearance may be 2,000 ft, "
            + "and no known ground under this surface rules that out");

    /** Degrees and minutes north and west. Puget Sound is left in, which errs towards unknown. */
    private static final String WEST = "4900 10800 4645 10400 4406 10315 4300 10315 4152 10339 3511 10339 3317 10427 "
            + "3217 10414 2948 10200 2800 10200 2800 12600 4900 12600";

    private static final String CENTRAL_VALLEY = "3525 11909 3529 11858 3649 11937 3830 12124 3930 12132 4008 12208 "
            + "4006 12220 3905 12212 3801 12151 3737 12112 3700 12058 3614 12011";

    // These are not the regulation's outlines. They are drawn wide, to hold them.
    private static final String EAST = "3200 8730 3200 8400 3600 7830 3948 7530 4118 7200 4330 6930 4700 6630 "
            + "4800 6900 4530 7630 4300 8000 3630 8730";
    private static final String ALASKA = "5000 12900 7200 12900 7200 19000 5000 19000";
    private static final String HAWAII = "1830 15400 2230 15400 2230 16100 1830 16100";
    private static final String PUERTO_RICO = "1745 6500 1845 6500 1845 6730 1745 6730";

    private static final ChartedArea AREAS =
            new ChartedArea(Stream.of(WEST, CENTRAL_VALLEY, EAST, ALASKA, HAWAII, PUERTO_RICO)
                    .map(Mountains::ring)
                    .toList());

    private static List<Xy> ring(String text) {
        double[] degrees = Stream.of(text.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .mapToDouble(coded -> Math.floorDiv(coded, 100) + coded % 100 / 60.0)
                .toArray();
        return IntStream.rangeClosed(0, degrees.length / 2)
                .map(i -> 2 * i % degrees.length)
                .mapToObj(i -> new Xy(-degrees[i + 1], degrees[i]))
                .toList();
    }

    /**
     * The patches of one surface, and their lower twins where those are possible.
     *
     * @param patches the primary area first, in a plane of true metres or in a {@link Graticule}
     * @param toPlane and {@code toLonLat} lead into that plane and out of it
     * @param box holds the primary area, in that plane
     */
    List<Patch> with(
            List<Patch> patches, double altitudeM, Function<LatLon, Xy> toPlane, UnaryOperator<Xy> toLonLat, Box box) {
        DoubleBinaryOperator outsideM = (east, north) -> {
            Xy lonLat = toLonLat.apply(new Xy(east, north));
            return AREAS.outsideM(lonLat.x(), lonLat.y());
        };
        boolean matters = outsideM.applyAsDouble(box.centre().x(), box.centre().y()) < box.width() + box.height()
                && vicinity.touches(position -> {
                    double toSurfaceM = Double.POSITIVE_INFINITY;
                    Xy place = toPlane.apply(position);
                    for (Patch patch : patches) {
                        toSurfaceM = Math.min(toSurfaceM, patch.outline().outsideM(place.x(), place.y()));
                    }
                    return Math.max(toSurfaceM, AREAS.outsideM(position.lonDeg(), position.latDeg()));
                });
        if (!matters
                || highestM(within(patches.getFirst().outline(), outsideM), toLonLat, box)
                        > Clearance.underM(altitudeM, CLEARANCE_FT)) {
            return patches;
        }
        double lowerM = (CLEARANCE_FT - Clearance.EN_ROUTE.primaryFt()) * FOOT_M;
        List<Patch> all = new ArrayList<>(patches);
        for (Patch patch : patches) {
            all.add(new Patch(
                    patch.name(),
                    within(patch.outline(), outsideM),
                    (east, north, ground) -> patch.level().elevationM(east, north, ground) - lowerM,
                    patch.steepest(),
                    Patch.Force.POSSIBLE,
                    WHY,
                    patch.protects()));
        }
        return all;
    }

    private static Outline within(Outline outline, DoubleBinaryOperator outsideM) {
        return new Outline() {
            @Override
            public double outsideM(double eastM, double northM) {
                double ownM = outline.outsideM(eastM, northM);
                return ownM > FAR_M ? ownM : Math.max(ownM, outsideM.applyAsDouble(eastM, northM));
            }

            @Override
            public boolean contains(double eastM, double northM) {
                return outline.contains(eastM, northM) && outsideM.applyAsDouble(eastM, northM) <= 0;
            }

            @Override
            public double reachM() {
                return outline.reachM();
            }
        };
    }

    /** Of the samples inside an outline. NaN if none is known. */
    private double highestM(Outline outline, UnaryOperator<Xy> toLonLat, Box box) {
        LatLon centre = LatLon.of(toLonLat.apply(box.centre()));
        List<Xy> samples = new ArrayList<>();
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            Xy place = box.at((i % SAMPLES + 0.5) / SAMPLES, (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES);
            if (outline.outsideM(place.x(), place.y()) < -INSIDE_M) {
                samples.add(centre.offsetTo(LatLon.of(toLonLat.apply(place))));
            }
        }
        return samples.isEmpty()
                ? Double.NaN
                : groundAround.apply(centre, samples).highestM();
    }
}
