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
import navshed.internal.site.Footprint;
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
    private static final float AGREED = -1e4f;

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
        private final byte[] otherSides = new byte[NodeBlock.COUNT];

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
            if (!sea.moves()) {
                return bounds.allows(heightM + apartM, relief) || bounds.forbids(heightM - apartM, relief);
            }
            CeilingBounds dry = land.narrowed(bounds, footprint, relief, heightM);
            CeilingBounds moved = afloat.narrowed(afloat.bounds(footprint), footprint, relief, heightM);
            double seaM = sea.seaShadow()
                    .map(shadow -> shadow.bounds(footprint).highM())
                    .orElse(moved.highM());
            CeilingBounds wet = new CeilingBounds(moved.lowM(), Math.max(moved.highM(), seaM), false, false);
            Relief flooded =
                    grid.isLevel() ? relief : new Relief(Math.max(0, relief.minM()), Math.max(0, relief.maxM()), false);
            return (dry.allows(heightM, relief) && wet.allows(heightM, flooded))
                    || (dry.forbids(heightM, relief) && wet.forbids(heightM, flooded));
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

        /**
         * A facility's ceiling is sorted in each reading. Any other is sorted on land, for a taller and for a lower
         * obstacle.
         */
        @Override
        public void fill(int x, int y, float[] values) {
            block.load(x, y);
            Footprint footprint = grid.footprint(Cells.sized(x, y, NodeBlock.SIDE, NodeBlock.SIDE));
            double apartM = mostApartM(footprint, land.bounds(footprint), block.relief(footprint));
            Arrays.fill(sides, (byte) 0);
            Arrays.fill(otherSides, (byte) 0);
            boolean followsWater = sea.afloat() instanceof FacilityCeiling;
            if (followsWater || apartM < heightM) {
                land.presort(block.places(footprint), followsWater ? heightM : heightM + apartM, sides);
                afloat.presort(block.places(footprint), followsWater ? heightM : heightM - apartM, otherSides);
            }
            for (int node = 0; node < NodeBlock.COUNT; node++) {
                boolean agreed = followsWater
                        ? sides[node] != 0 && sides[node] == otherSides[node]
                        : sides[node] == AreaCeiling.UNDER || otherSides[node] > 0;
                values[node] = agreed ? AGREED : valueAt(node);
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
            float one = values[first] == AGREED ? valueAt(first) : values[first];
            float other = values[second] == AGREED ? valueAt(second) : values[second];
            return Math.abs(one) / ((double) Math.abs(one) + Math.abs(other));
        }
    }
}
