package navshed.internal.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/**
 * Settles a whole stretch from its relief, without reading its cells, where it is all hidden or all in plain view. The
 * lanes cross a stretch in plain view only when a later one needs it, and few do: the last usually tops those before.
 * For one thread.
 */
final class Shortcuts {
    private static final int LANES = Slice.LANES;
    private static final int BUNDLES = LANES / Fan.BUNDLE;

    /** The relief of single bundles is tried where that of the stretch is within this factor of serving. */
    private static final float WORTH_A_CLOSER_LOOK = 3;

    private final PlacedTerrain terrain;
    private final Sight sight;
    private final EffectiveEarth earth;
    private final double seaHorizonM;
    private final double seaSlope;
    private final LaneBounds lanes;
    private final List<Deferred> deferred = new ArrayList<>();

    /**
     * For each bundle, bounds on every horizon from its first lane to that of the next. The upper one counts deferred
     * stretches.
     */
    private final float[] leastSlopes = new float[BUNDLES];

    private final float[] mostSlopes = new float[BUNDLES];
    private final float[] raisedSlopes = new float[BUNDLES];
    private boolean hasLeast;
    private boolean hasMost;

    private record Deferred(Leg leg, Cells cells, Relief relief, float mostSlope) implements Comparable<Deferred> {
        @Override
        public int compareTo(Deferred other) {
            return Float.compare(other.mostSlope, mostSlope);
        }
    }

    Shortcuts(PlacedTerrain terrain, Sight sight, LaneBounds lanes) {
        this.terrain = terrain;
        this.sight = sight;
        this.earth = sight.earth();
        this.seaHorizonM = sight.readings() == Sight.Readings.LAND ? Double.POSITIVE_INFINITY : sight.seaHorizonM();
        this.seaSlope = sight.seaSlope();
        this.lanes = lanes;
    }

    /** To be called when the lanes start, and when they have crossed a stretch. Nothing is deferred then. */
    void lanesMoved() {
        deferred.clear();
        hasLeast = false;
        hasMost = false;
    }

    private void bound(float[] horizons, float side, float[] into) {
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
            into[bundle] = Bends.extreme(
                    horizons,
                    Math.max(1, bundle * Fan.BUNDLE),
                    Math.min(LANES - 2, (bundle + 1) * Fan.BUNDLE),
                    side,
                    lanes.mayStep);
        }
    }

    /** The relief must be all known. */
    boolean isAllHidden(Leg leg, Relief relief) {
        double nearM = leg.nearM(0, LANES);
        double farM = leg.farM(0, LANES);
        // One lane is enough to rule out most stretches.
        double someShadowM = earth.lowestRayElevationM(sight.originM(), lanes.lows[LANES / 2], nearM, farM);
        if (someShadowM <= highestTargetM(relief) - (relief.maxM() - relief.minM()) * (1 - 1 / WORTH_A_CLOSER_LOOK)) {
            return false;
        }
        if (!hasLeast) {
            bound(lanes.lows, -1, leastSlopes);
            hasLeast = true;
        }
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
            double shadowM = earth.lowestRayElevationM(sight.originM(), leastSlopes[bundle], nearM, farM);
            if (!(shadowM > highestTargetM(relief) || shadowM > highestTargetM(reliefOf(leg, bundle)))) {
                return false;
            }
        }
        return true;
    }

    private double highestTargetM(Relief relief) {
        return (sight.readings() == Sight.Readings.LAND ? relief.maxM() : Math.max(0, relief.maxM()))
                + sight.targetHeightM();
    }

    private Relief reliefOf(Leg leg, int bundle) {
        return terrain.blockingRelief(
                leg.cellsUnder(bundle * Fan.BUNDLE, Math.min(LANES, (bundle + 1) * Fan.BUNDLE + 1)));
    }

    /** Defers a stretch if every target on it is in view, and returns whether it did. The relief must be all known. */
    boolean deferIfInPlainView(Leg leg, Cells cells, Relief relief) {
        double heightM = sight.targetHeightM() + sight.toleranceM();
        if (relief.maxM() - relief.minM() > WORTH_A_CLOSER_LOOK * heightM) {
            return false;
        }
        if (!hasMost) {
            bound(lanes.highs, 1, mostSlopes);
            hasMost = true;
        }
        double nearM = leg.nearM(0, LANES);
        double farM = leg.farM(0, LANES);
        // Ground casts the highest shadow from the near end, where the rays are rising at all.
        double ownShadowM = earth.highestRayElevationM(
                        sight.originM(), earth.slopeTo(sight.originM(), nearM, relief.maxM()), nearM, farM)
                - relief.maxM();
        float steepest = Float.NEGATIVE_INFINITY;
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
            int first = bundle * Fan.BUNDLE;
            int end = Math.min(LANES, first + Fan.BUNDLE + 1);
            double slope = farM > seaHorizonM ? Math.max(seaSlope, mostSlopes[bundle]) : mostSlopes[bundle];
            double shadowM =
                    earth.highestRayElevationM(sight.originM(), slope, leg.nearM(first, end), leg.farM(first, end));
            Relief own = relief.minM() + heightM > Math.max(shadowM, relief.maxM() + ownShadowM)
                    ? relief
                    : reliefOf(leg, bundle);
            if (!(own.minM() + heightM > Math.max(shadowM, own.maxM() + ownShadowM))) {
                return false;
            }
            raisedSlopes[bundle] = (float)
                    earth.greatestSlope(sight.originM(), own.maxM(), leg.nearM(first, end), leg.farM(first, end));
            steepest = Math.max(steepest, raisedSlopes[bundle]);
        }
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
            mostSlopes[bundle] = Math.max(mostSlopes[bundle], raisedSlopes[bundle]);
        }
        deferred.add(new Deferred(leg, cells, relief, steepest));
        return true;
    }

    /** Takes the lanes across those of the deferred stretches that could raise them. Returns whether there were any. */
    boolean catchUp(Slice slice) {
        if (deferred.isEmpty()) {
            return false;
        }
        Collections.sort(deferred);
        for (int i = 0;
                i < deferred.size() && deferred.get(i).mostSlope() > RowLoops.least(lanes.lows, 0, LANES - 1);
                i++) {
            Deferred next = deferred.get(i);
            lanes.cross(slice, next.leg(), next.cells(), next.relief());
            lanes.leave(next.leg());
        }
        lanesMoved();
        return true;
    }
}
