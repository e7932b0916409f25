package navshed.internal.kernel;

import navshed.internal.geo.EffectiveEarth;

/**
 * What a kernel needs to move a wedge of rays from one row of cell centres to the next. The rays are its lanes. Each
 * quantity is a polynomial in the lane number, so that a kernel has nothing to gather but ground.
 *
 * <p>It is scratch space for one thread, refilled for every row.
 */
public final class Strip {
    /** Kernels take lanes in multiples of this, which is the widest vector. */
    public static final int BUNDLE = 16;

    public static final int MOST_LANES = 8 * BUNDLE;

    /** With lanes no further apart than this, one vector of cells serves one vector of lanes. */
    public static final double WIDEST_SPACING_CELLS = 0.98;

    /** Adding and subtracting this rounds a float to a whole number. The Vector API has no floor. */
    static final float ROUNDER = 12_582_912f;

    /** Stands in for no sideways movement, which would divide by zero. */
    static final float LEAST_DRIFT = 1e-9f;

    final float originM;
    final float originRadiusM;
    final float curvature;

    float[] cells = new float[0];
    int nearRow;
    int farRow;
    float position;
    float positionPerLane;
    float drift;
    float driftPerLane;
    int cellsCrossed;
    float distanceM;
    float distancePerLane;
    float distancePerLaneSquared;
    float stepM;
    float stepPerLane;
    float stepPerLaneSquared;

    /**
     * Where the lanes cross one row.
     *
     * @param position of lane 0 along the row, in cells
     * @param spacing between lanes, in cells
     * @param distanceM of lane 0 from the site; lane n adds {@code n perLaneM + n n perLaneSquaredM}
     */
    public record Crossing(double position, double spacing, double distanceM, double perLaneM, double perLaneSquaredM) {
        public double positionOf(int lane) {
            return position + lane * spacing;
        }

        public double distanceM(int lane) {
            return distanceM + lane * (perLaneM + lane * perLaneSquaredM);
        }
    }

    public Strip(EffectiveEarth earth, double originM) {
        this.originM = (float) originM;
        this.originRadiusM = (float) (earth.radiusM() + originM);
        this.curvature = (float) (1 / earth.radiusM());
    }

    /**
     * Sets the ground: two rows, starting at these indexes. Every cell that a lane touches must be known, and the array
     * must run on for two bundles past the last of them.
     */
    public void setGround(float[] ground, int nearRowStart, int farRowStart) {
        cells = ground;
        nearRow = nearRowStart;
        farRow = farRowStart;
    }

    /** Sets the rays. The rows' first cell lies at {@code firstCell}, at least one cell before any lane. */
    public void setRays(Crossing near, Crossing far, int firstCell, int lanes) {
        position = (float) (near.position() - firstCell);
        positionPerLane = (float) near.spacing();
        drift = (float) (far.position() - near.position());
        driftPerLane = (float) (far.spacing() - near.spacing());
        cellsCrossed = 2 + (int) Math.max(Math.abs(drift), Math.abs(drift + (lanes - 1) * driftPerLane));
        distanceM = (float) near.distanceM();
        distancePerLane = (float) near.perLaneM();
        distancePerLaneSquared = (float) near.perLaneSquaredM();
        stepM = (float) (far.distanceM() - near.distanceM());
        stepPerLane = (float) (far.perLaneM() - near.perLaneM());
        stepPerLaneSquared = (float) (far.perLaneSquaredM() - near.perLaneSquaredM());
    }

    /**
     * Whether all the ground under one bundle is clearly below all its horizons, so that a kernel would change none.
     */
    public boolean isUnderHorizons(int firstLane, float[] slopes) {
        int lastLane = firstLane + BUNDLE - 1;
        float least = slopes[firstLane];
        for (int lane = firstLane + 1; lane <= lastLane; lane++) {
            least = slopes[lane] < least ? slopes[lane] : least;
        }
        float firstM = distanceM + firstLane * (distancePerLane + firstLane * distancePerLaneSquared);
        float lastM = distanceM + lastLane * (distancePerLane + lastLane * distancePerLaneSquared);
        float alongM = least > 0 ? 0 : 1.05f * (stepM + firstLane * (stepPerLane + firstLane * stepPerLaneSquared));
        // A rising ray is lowest at its nearest, and a falling one no lower than its slope takes it at its furthest.
        float nearM = 0.9999f * (firstM < lastM ? firstM : lastM);
        float runM = least > 0 ? nearM : (firstM > lastM ? firstM : lastM) + alongM;
        float floorM = originM + least * runM + 0.5f * curvature * nearM * nearM;
        floorM -= 0.01f + 0.002f * (Math.abs(least) * runM + curvature * nearM * nearM);
        float firstDrift = drift + firstLane * driftPerLane;
        float lastDrift = drift + lastLane * driftPerLane;
        int lastCell = (int) (position + lastLane * positionPerLane + (lastDrift > 0 ? lastDrift : 0) + 0.001f) + 1;
        for (int cell = (int) (position + firstLane * positionPerLane + (firstDrift < 0 ? firstDrift : 0) - 0.001f);
                cell <= lastCell;
                cell++) {
            if (cells[nearRow + cell] >= floorM || cells[farRow + cell] >= floorM) {
                return false;
            }
        }
        return true;
    }

    /** The first cell that a lane can touch on its way to the far row. */
    float firstCellOf(int lane) {
        float start = position + lane * positionPerLane;
        float sideways = drift + lane * driftPerLane;
        float least = sideways < 0 ? start + sideways : start;
        return least - 0.5f + ROUNDER - ROUNDER;
    }
}
