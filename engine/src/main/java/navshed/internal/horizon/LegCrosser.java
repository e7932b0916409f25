package navshed.internal.horizon;

import java.util.Optional;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.ReliefIndex;

/**
 * Takes lanes across a leg. On each stretch, a bundle is skipped if the ground's maximum is under its horizons, is
 * marched if the ground lies on the primary lattice, and is otherwise walked. A bundle's result does not depend on
 * which other bundles cross with it. For one thread.
 */
final class LegCrosser {
    /** Covers a march's rounding, so that skipping never changes a bit. */
    private static final double SKIP_MARGIN = 1e-6;

    private final PlacedTerrain terrain;
    private final EffectiveEarth earth;
    private final double originM;
    private final boolean skipping;
    private final LaneMarcher marcher;
    private final LaneWalker walker;

    LegCrosser(PlacedTerrain terrain, EffectiveEarth earth, double originM, boolean skipping) {
        this.terrain = terrain;
        this.earth = earth;
        this.originM = originM;
        this.skipping = skipping;
        this.marcher = new LaneMarcher(terrain, earth, originM, skipping);
        this.walker = new LaneWalker(terrain, earth, originM);
    }

    /** Starts all the lanes at the antenna, and takes them to the start of the first leg. */
    void start(Leg first, Lanes lanes) {
        for (int lane = 0; lane < lanes.slopes().length; lane++) {
            walker.walkFromAntenna(first.wedge(), lane, first.start().distanceM(lane), lanes);
        }
    }

    /** Crosses with the whole bundles from one lane to just before another. The relief bounds the whole leg. */
    void cross(Leg leg, Relief relief, int fromLane, int toLane, Lanes lanes) {
        if (leg.rows() <= Fan.STRETCH_ROWS) {
            crossStretch(leg, relief, fromLane, toLane, lanes, 0);
            return;
        }
        for (int row = leg.startRow(), end; row < leg.endRow(); row = end) {
            end = Math.min(leg.endRow(), (row & -Fan.STRETCH_ROWS) + Fan.STRETCH_ROWS);
            Leg stretch = leg.wedge().between(row, end);
            Relief own = terrain.blockingRelief(stretch.cellsUnder(fromLane, toLane));
            crossStretch(stretch, own, fromLane, toLane, lanes, row - leg.startRow());
        }
    }

    private void crossStretch(Leg stretch, Relief relief, int fromLane, int toLane, Lanes lanes, int rowsBefore) {
        lanes.hold(fromLane, toLane, rowsBefore, rowsBefore + stretch.rows());
        if (changesNothing(stretch, relief, fromLane, toLane, lanes)) {
            return;
        }
        int count = lanes.slopes().length;
        boolean canMarch = terrain.canMarchClutter(stretch.nearM(0, count));
        Optional<Raster> whole = canMarch ? terrain.soleRaster(stretch.cellsUnder(0, count)) : Optional.empty();
        // Near the antenna a whole wedge lies on one or two blocks, so its bundles have no closer bounds.
        boolean narrow = stretch.end().spacing() * count < 2 * ReliefIndex.BLOCK;
        int bundles = 0;
        for (int lane = fromLane; lane < toLane; lane += Fan.BUNDLE) {
            int next = lane + Fan.BUNDLE;
            Relief own = narrow ? relief : terrain.blockingRelief(stretch.cellsUnder(lane, next));
            if (changesNothing(stretch, own, lane, next, lanes)) {
                continue;
            }
            if (whole.isPresent()) {
                bundles |= 1 << (lane / Fan.BUNDLE);
                continue;
            }
            Optional<Raster> part = canMarch ? terrain.soleRaster(stretch.cellsUnder(lane, next)) : Optional.empty();
            if (part.isPresent()) {
                marcher.march(stretch, part.get(), own, 1 << (lane / Fan.BUNDLE), lanes, rowsBefore);
            }
            for (int one = lane; part.isEmpty() && one < next; one++) {
                walker.walk(stretch, one, lanes, rowsBefore);
            }
        }
        if (bundles != 0) {
            marcher.march(stretch, whole.orElseThrow(), relief, bundles, lanes, rowsBefore);
        }
    }

    /** Whether some lanes can neither rise nor go blind on ground within these bounds. */
    boolean changesNothing(Leg leg, Relief relief, int fromLane, int toLane, Lanes lanes) {
        return !(relief.hasUnknown() && lanes.someSighted(fromLane, toLane))
                && isUnder(RowLoops.least(lanes.slopes(), fromLane, toLane - 1), leg, relief, fromLane, toLane);
    }

    /** Whether all the known ground of some lanes is under a ray. */
    boolean isUnder(float slope, Leg leg, Relief relief, int fromLane, int toLane) {
        return skipping
                && relief.maxM() + 0.01
                        < earth.lowestRayElevationM(
                                originM, slope - SKIP_MARGIN, leg.nearM(fromLane, toLane), leg.farM(fromLane, toLane));
    }
}
