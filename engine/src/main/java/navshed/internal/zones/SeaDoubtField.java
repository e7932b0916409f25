package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.contour.Contours;
import navshed.internal.contour.Field;
import navshed.internal.facilities.FacilityCeiling;
import navshed.internal.geo.Shapes;
import navshed.internal.site.Footprint;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The ground where an obstacle goes through a ceiling in just one of the two readings of ground under 0 m.
 *
 * @param heightM above the ground, or on a levelled grid above {@link NodeGrid#LEVEL_M}
 */
record SeaDoubtField(NodeGrid grid, SeaCeiling sea, double heightM) implements Field {
    // These stand for values of which only the sign is known, until an outline passes beside them.
    private static final float AGREED = -1e4f;
    private static final float DISAGREED = 1e4f;

    /** Covers the rounding of heights. */
    private static final double MARGIN_M = 0.01;

    static MultiPolygon trace(NodeGrid grid, Optional<SeaCeiling> sea, double heightM, Workers workers) {
        if (sea.isEmpty()) {
            return Shapes.NOTHING;
        }
        MultiPolygon shape = Contours.trace(grid.canvas(), new SeaDoubtField(grid, sea.get(), heightM), workers);
        if (!shape.isEmpty()) {
            sea.get().onDoubt().run();
        }
        return shape;
    }

    /** A shape less its sea doubt: the part that holds on both land and water. */
    static MultiPolygon without(MultiPolygon shape, MultiPolygon doubt) {
        return doubt.isEmpty() ? shape : Shapes.polygonsOf(OverlayNGRobust.overlay(shape, doubt, OverlayNG.DIFFERENCE));
    }

    @Override
    public boolean insideIsKnownGround() {
        return true;
    }

    @Override
    public Sampler sampler() {
        return new BlockSampler();
    }

    private final class BlockSampler implements Sampler {
        private final NodeBlock block = new NodeBlock(grid);
        private final AreaCeiling land = sea.land().overArea(List.of(heightM));
        private final AreaCeiling afloat = sea.moves() ? sea.afloat().overArea(List.of(heightM)) : land;
        private final byte[] sides = new byte[NodeBlock.COUNT];
        private final byte[] wetSides = new byte[NodeBlock.COUNT];
        private final float[] floodedM = new float[NodeBlock.COUNT];

        @Override
        public boolean isUniform(Cells nodes) {
            Footprint footprint = grid.footprint(nodes);
            if (grid.reach().excludes(footprint)) {
                return true;
            }
            Relief relief = block.relief(footprint);
            CeilingBounds bounds = land.bounds(footprint);
            double apartM = mostApartM(footprint, bounds, relief);
            if (apartM == 0 || !relief.hasKnown()) {
                return true;
            }
            if (!sea.moves() && (bounds.allows(heightM + apartM, relief) || bounds.forbids(heightM - apartM, relief))) {
                return true;
            }
            int dry = sideOf(land.narrowed(bounds, footprint, relief, heightM), relief);
            CeilingBounds moved =
                    sea.moves() ? afloat.narrowed(afloat.bounds(footprint), footprint, relief, heightM) : bounds;
            CeilingBounds least = leastOverWater(footprint);
            int wet = sideOf(
                    new CeilingBounds(
                            Math.max(moved.lowM(), least.lowM()), Math.max(moved.highM(), least.highM()), false, false),
                    grid.isLevel()
                            ? relief
                            : new Relief(Math.max(0, relief.minM()), Math.max(0, relief.maxM()), false));
            return dry * wet > 0
                    || (dry * wet < 0 && !relief.hasUnknown() && grid.reach().includes(footprint));
        }

        /** 1 if the height surely goes through the ceiling, -1 if it surely does not, and else 0. */
        private int sideOf(CeilingBounds bounds, Relief ground) {
            return bounds.forbids(heightM, ground) ? 1 : bounds.allows(heightM, ground) ? -1 : 0;
        }

        /** Bounds on the shadow of the sea itself, under which no ceiling over water lies. */
        private CeilingBounds leastOverWater(Footprint footprint) {
            CeilingBounds shadow = sea.seaShadow().isEmpty()
                    ? new CeilingBounds(Ceiling.NO_BUILDING, Ceiling.NO_BUILDING, false, false)
                    : sea.seaShadow().get().bounds(footprint);
            return grid.isLevel()
                    ? new CeilingBounds(Math.max(0, shadow.lowM()), Math.max(0, shadow.highM()), false, false)
                    : shadow;
        }

        /**
         * The most by which the readings' headroom differs, or 0 if they cannot judge the height differently. An
         * aircraft does not stand on the ground, so only the sea's shadow counts for it. Its ceiling on land may
         * lie far
         * under 0 m, on the bed.
         */
        private double mostApartM(Footprint footprint, CeilingBounds bounds, Relief relief) {
            if (!grid.isLevel() || sea.moves()) {
                return sea.mostApartM(footprint, bounds, relief);
            }
            double seaM = sea.seaShadow().orElseThrow().bounds(footprint).highM();
            return NodeGrid.LEVEL_M + heightM > seaM ? 0 : Math.max(0, seaM - bounds.lowM());
        }

        /** Sorts the nodes in each reading, and reads singly only those that are near the ceiling in one of them. */
        @Override
        public void fill(int x, int y, float[] values) {
            block.load(x, y);
            Footprint footprint = grid.footprint(Cells.sized(x, y, NodeBlock.SIDE, NodeBlock.SIDE));
            Places places = block.places(footprint);
            Arrays.fill(sides, (byte) 0);
            land.presort(places, heightM, sides);
            sortOverWater(places);
            boolean inRange = grid.reach().includes(footprint);
            // Where the water moves neither the ceiling nor the obstacle, the readings agree however near the ceiling
            // is.
            double clearM = sea.moves()
                    ? Double.POSITIVE_INFINITY
                    : leastOverWater(footprint).highM() - heightM + MARGIN_M;
            for (int node = 0; node < NodeBlock.COUNT; node++) {
                float groundM = places.groundM()[node];
                int product = sides[node] * wetSides[node];
                if (product > 0 || (groundM == floodedM[node] && groundM > clearM)) {
                    values[node] = AGREED;
                } else {
                    values[node] = product < 0 && inRange ? DISAGREED : valueAt(node);
                }
            }
        }

        private void sortOverWater(Places dry) {
            boolean lifted = false;
            for (int node = 0; node < NodeBlock.COUNT; node++) {
                boolean under = dry.groundM()[node] < 0 && !grid.isLevel();
                floodedM[node] = under ? 0 : dry.groundM()[node];
                lifted |= under;
            }
            if (sea.moves() || lifted) {
                Arrays.fill(wetSides, (byte) 0);
                // A facility's ceiling floods the ground itself.
                float[] groundM = sea.afloat() instanceof FacilityCeiling ? dry.groundM() : floodedM;
                afloat.presort(
                        new Places(dry.footprint(), dry.rowLength(), dry.eastM(), dry.northM(), groundM),
                        heightM,
                        wetSides);
            } else {
                System.arraycopy(sides, 0, wetSides, 0, sides.length);
            }
            CeilingBounds least = leastOverWater(dry.footprint());
            for (int node = 0; node < NodeBlock.COUNT; node++) {
                double tipM = floodedM[node] + heightM;
                if (tipM < least.lowM() - MARGIN_M) {
                    wetSides[node] = AreaCeiling.UNDER;
                } else if (wetSides[node] > 0 && tipM < least.highM() + MARGIN_M) {
                    wetSides[node] = 0;
                }
            }
        }

        /**
         * Positive if land and water disagree at a node. Its size is the lesser of the two distances to the ceiling.
         */
        private float valueAt(int node) {
            Spot spot = block.spot(node);
            double groundM = block.groundM(node);
            if (!block.inRange(spot) || Double.isNaN(groundM)) {
                return AGREED;
            }
            double landM = land.elevationM(spot, groundM);
            double afloatM = sea.moves() ? afloat.elevationM(spot, groundM) : landM;
            double dryM = heightM - Ceiling.headroomM(landM, groundM);
            double wetM = heightM
                    - (grid.isLevel()
                            ? Math.max(0, sea.elevationM(afloatM, spot)) - groundM
                            : sea.headroomM(afloatM, spot, groundM));
            float nearerM = (float) Math.clamp(Math.min(Math.abs(dryM), Math.abs(wetM)), 1e-6, -AGREED / 2);
            return dryM > 0 != wetM > 0 ? nearerM : -nearerM;
        }

        @Override
        public double crossing(int first, int second, float[] values) {
            boolean firstInside = values[first] > 0;
            // It must end on the rim where a zone does, or taking it from the zone would leave a sliver there.
            if (!block.inRange(block.spot(firstInside ? second : first))) {
                return NodeBlock.changeAlong(at -> block.inRange(block.spot(first, second, at)), firstInside);
            }
            float one = Math.abs(values[first]) == DISAGREED ? valueAt(first) : values[first];
            float other = Math.abs(values[second]) == DISAGREED ? valueAt(second) : values[second];
            return Math.abs(one) / ((double) Math.abs(one) + Math.abs(other));
        }
    }
}
