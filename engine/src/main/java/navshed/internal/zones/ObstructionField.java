package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.contour.Contours;
import navshed.internal.contour.Field;
import navshed.internal.geo.Shapes;
import navshed.internal.site.Footprint;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * By how many metres an obstacle would go through a ceiling.
 *
 * @param blind false to trace the ground where it surely does; true to trace the ground where it goes through a ceiling
 *     that is only a lower bound, so that the answer is unknown
 */
record ObstructionField(NodeGrid grid, Ceiling ceiling, double heightM, boolean blind) implements Field {
    /** Stands for no limit, and for places out of range. It is finite, since infinity marks voids. */
    private static final float FAR_OUTSIDE = -1e9f;

    /** Stands for an excess of which only the sign is known, until an outline passes beside it. */
    private static final float SIGN_ONLY = 1e8f;

    static MultiPolygon trace(NodeGrid grid, Ceiling ceiling, double heightM, boolean blind, Workers workers) {
        return blind && !ceiling.hasBlindPlaces()
                ? Shapes.NOTHING
                : Contours.trace(grid.canvas(), new ObstructionField(grid, ceiling, heightM, blind), workers);
    }

    @Override
    public boolean insideIsKnownGround() {
        return true;
    }

    @Override
    public BlockSampler sampler() {
        return new BlockSampler(
                this, new NodeBlock(grid), ceiling.overArea(List.of(heightM)), new byte[NodeBlock.COUNT]);
    }

    @SuppressWarnings("ArrayRecordComponent") // Scratch space.
    record BlockSampler(ObstructionField field, NodeBlock block, AreaCeiling ceiling, byte[] sides) implements Sampler {
        @Override
        public boolean isUniform(Cells nodes) {
            return sideOf(nodes) != 0;
        }

        /** 1 if these nodes are surely all inside, -1 if surely all outside, and else 0. */
        int sideOf(Cells nodes) {
            Footprint footprint = field.grid.footprint(nodes);
            if (field.grid.reach().excludes(footprint)) {
                return -1;
            }
            CeilingBounds bounds = ceiling.bounds(footprint);
            if (isAllOfTheOtherField(bounds)) {
                return -1;
            }
            Relief relief = block.relief(footprint);
            bounds = ceiling.narrowed(bounds, footprint, relief, field.heightM);
            if (isAllOfTheOtherField(bounds)) {
                return -1;
            }
            if (bounds.lowM() > Ceiling.NO_BUILDING && (!relief.hasKnown() || bounds.allows(field.heightM, relief))) {
                return -1;
            }
            boolean inside = (field.blind ? bounds.allBlind() : !bounds.someBlind())
                    && field.grid.reach().includes(footprint)
                    && !relief.hasUnknown()
                    && bounds.forbids(field.heightM, relief);
            return inside ? 1 : 0;
        }

        private boolean isAllOfTheOtherField(CeilingBounds bounds) {
            return field.blind ? !bounds.someBlind() : bounds.allBlind();
        }

        @Override
        public void fill(int x, int y, float[] values) {
            block.load(x, y);
            Footprint footprint = field.grid.footprint(Cells.sized(x, y, NodeBlock.SIDE, NodeBlock.SIDE));
            boolean inRange = field.grid.reach().includes(footprint);
            byte inside = field.blind ? AreaCeiling.THROUGH_BLIND : AreaCeiling.THROUGH;
            Arrays.fill(sides, (byte) 0);
            ceiling.presort(block.places(footprint), field.heightM, sides);
            for (int node = 0; node < NodeBlock.COUNT; node++) {
                if (sides[node] != 0 && (inRange || block.inRange(block.spot(node)))) {
                    values[node] = sides[node] == inside ? SIGN_ONLY : -SIGN_ONLY;
                } else {
                    values[node] = excessM(block.spot(node), block.groundM(node));
                }
            }
        }

        private float excessM(Spot spot, double groundM) {
            if (!block.inRange(spot)) {
                return FAR_OUTSIDE;
            }
            float excessM = (float) (field.heightM - Ceiling.headroomM(ceiling.elevationM(spot, groundM), groundM));
            if (Float.isNaN(excessM)) {
                return Float.NEGATIVE_INFINITY;
            }
            // A node belongs to one field, the blind or the sure. Negating its excess in the other makes the two
            // fields' outlines meet between neighbouring nodes.
            if (excessM > 0) {
                float surelyM = ceiling.lastWasBlind()
                        ? (float) (field.heightM - (ceiling.lastUpperBoundM() - groundM))
                        : excessM;
                if (surelyM > 0) {
                    return field.blind ? -surelyM : surelyM;
                }
                return field.blind ? excessM : -excessM;
            }
            return excessM < FAR_OUTSIDE ? FAR_OUTSIDE : excessM;
        }

        @Override
        public double crossing(int first, int second, float[] values) {
            boolean firstInside = values[first] > 0;
            if (field.ceiling.isBeaconShadow() && !block.inRange(block.spot(firstInside ? second : first))) {
                return NodeBlock.changeAlong(at -> block.inRange(block.spot(first, second, at)), firstInside);
            }
            refine(first, values);
            refine(second, values);
            double along = values[first] / ((double) values[first] - values[second]);
            if (!field.ceiling.isBeaconShadow()) {
                // The estimate fails only where the ceiling steps or ends.
                boolean found = Math.abs(excessM(first, second, along))
                        < 1e-3 * Math.min(1, Math.abs(values[first] - values[second]));
                return found ? along : NodeBlock.changeAlong(at -> excessM(first, second, at) > 0, firstInside);
            }
            return along;
        }

        private void refine(int node, float[] values) {
            if (Math.abs(values[node]) == SIGN_ONLY) {
                values[node] = Math.copySign(
                        Math.max(Math.abs(excessM(block.spot(node), block.groundM(node))), Float.MIN_NORMAL),
                        values[node]);
            }
        }

        private float excessM(int first, int second, double along) {
            return excessM(block.spot(first, second, along), block.groundM(first, second, along));
        }
    }
}
