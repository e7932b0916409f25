package navshed.internal.horizon;

import java.util.concurrent.atomic.AtomicReferenceArray;
import navshed.internal.base.RowLoops;
import navshed.internal.geo.Box;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import org.jspecify.annotations.Nullable;

/** The horizon at every place in range of an antenna. It is immutable; each thread reads it through its own reader. */
public final class HorizonMap {
    private final PlacedTerrain terrain;
    private final EffectiveEarth earth;
    private final double originM;

    private final double leastHeightM;
    private final Fan fan;
    private final WedgeHorizon[] wedges;
    private final float[][][] keptRows;
    private final AtomicReferenceArray<@Nullable WedgeHorizon> inFull;
    private final double blindMarginM;

    /**
     * Bounds on every horizon that a reader gives within a footprint. The slopes are infinite beside the antenna.
     *
     * @param someBlind whether any of it may lie behind unknown ground
     * @param allBlind whether all of it surely does
     */
    public record Bounds(double lowSlope, double highSlope, boolean someBlind, boolean allBlind) {}

    HorizonMap(
            PlacedTerrain terrain,
            EffectiveEarth earth,
            double originM,
            double leastHeightM,
            Fan fan,
            WedgeHorizon[] wedges,
            float[][][] keptRows) {
        this.terrain = terrain;
        this.earth = earth;
        this.originM = originM;
        this.keptRows = keptRows;
        this.leastHeightM = leastHeightM;
        this.inFull = new AtomicReferenceArray<>(wedges.length);
        this.fan = fan;
        this.wedges = wedges;
        this.blindMarginM =
                2 * (terrain.primary().colWidthM() + terrain.primary().rowHeightM());
    }

    /** A reader for one thread, whose horizons will be compared with targets of at least this height. */
    public HorizonReader reader(double leastAskedM) {
        return new HorizonReader(
                this, leastAskedM < leastHeightM, new RayWalker(terrain), new RayHorizon(earth, originM));
    }

    /**
     * A reader of whole rectangles of cells, for one thread.
     *
     * @param withDoubts whether to compute {@link DenseHorizon#doubts}
     */
    public DenseHorizon dense(boolean withDoubts) {
        return new DenseHorizon(this, leastHeightM > 0, withDoubts);
    }

    /** A wedge with no leg deferred. Two threads may both sweep it, and get the same. */
    WedgeHorizon inFull(int wedge) {
        WedgeHorizon found = inFull.get(wedge);
        if (found == null) {
            found = new WedgeSweeper(terrain, earth, originM, 0, fan.lanes(), true)
                    .sweep(new WedgeGround(wedges[wedge].wedge(), terrain), null, 0);
            inFull.set(wedge, found);
        }
        return found;
    }

    /** The {@link Lanes#rows} of one leg, if the sweep kept them. */
    float @Nullable [] keptRows(int wedge, int leg) {
        return keptRows[wedge] == null ? null : keptRows[wedge][leg];
    }

    public EffectiveEarth earth() {
        return earth;
    }

    /** The antenna's elevation. */
    public double originM() {
        return originM;
    }

    public PlacedTerrain placedTerrain() {
        return terrain;
    }

    Fan fan() {
        return fan;
    }

    WedgeHorizon[] wedges() {
        return wedges;
    }

    /** How far the start of unknown ground on a ray can lie from where a neighbouring lane meets it. */
    double blindMarginM() {
        return blindMarginM;
    }

    public HorizonSorter sorter() {
        return new HorizonSorter(fan, wedges, blindMarginM, earth, originM);
    }

    /** Whether any place in range may lie behind unknown ground. */
    public boolean hasBlindRays() {
        for (WedgeHorizon wedge : wedges) {
            if (wedge.firstBlindM() <= terrain.rangeM() + blindMarginM) {
                return true;
            }
        }
        return false;
    }

    public Bounds bounds(Footprint footprint) {
        if (footprint.nearM() < footprint.radiusM()) {
            return new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, false);
        }
        Fan.Gaps gaps = fan.gapsUnder(footprint);
        return bounds(footprint, gaps.first(), gaps.last());
    }

    private Bounds bounds(Footprint footprint, int firstGap, int lastGap) {
        int gaps = fan.gapsPerWedge();
        Box cells = footprint.cells();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        float firstBlindM = Float.POSITIVE_INFINITY;
        float lastBlindM = 0;
        for (int index = Math.floorDiv(firstGap, gaps); index <= Math.floorDiv(lastGap, gaps); index++) {
            WedgeHorizon horizon = wedges[Math.floorMod(index, wedges.length)];
            Wedge wedge = horizon.wedge();
            double nearRow = wedge.heading().nearest(cells);
            if (nearRow <= wedge.firstRow()) {
                return new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, false);
            }
            int endLeg = wedge.legOf(wedge.heading().farthest(cells)) + 1;
            int nearLeg = wedge.legOf(nearRow);
            float[] near = horizon.slopes()[nearLeg];
            float[] far = horizon.slopes()[endLeg];
            float[] blindFromM = horizon.blindFromM();
            int firstLane = Math.max(firstGap - index * gaps, 0) + 1;
            int lastLane = Math.min(lastGap - index * gaps, gaps - 1) + 2;
            float lowest = RowLoops.least(near, firstLane, lastLane);
            float highest = Math.max(horizon.deferredSlopes()[endLeg], RowLoops.greatest(far, firstLane, lastLane));
            float doubt = RowLoops.greatest(horizon.greatestDoubts(), nearLeg, endLeg);
            if (horizon.firstBlindM() > footprint.farM() + blindMarginM) {
                lastBlindM = Float.POSITIVE_INFINITY;
            } else {
                firstBlindM = Math.min(firstBlindM, RowLoops.least(blindFromM, firstLane, lastLane));
                lastBlindM = Math.max(lastBlindM, RowLoops.greatest(blindFromM, firstLane, lastLane));
            }
            low = Math.min(low, (double) lowest - doubt);
            high = Math.max(high, (double) highest + doubt);
        }
        return new Bounds(
                low,
                high,
                firstBlindM <= footprint.farM() + blindMarginM,
                lastBlindM < footprint.nearM() - blindMarginM);
    }
}
