package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.contour.Field;
import navshed.internal.site.Footprint;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;

/** Whether the antenna sees a target on each cell: 1 visible, 0 hidden, 255 unknown or out of reach. */
final class VisibilityRaster extends GridRaster<byte[]> {
    static final byte HIDDEN = 0;
    static final byte VISIBLE = 1;
    private static final byte MIXED = 3;

    private final Ceiling shadow;
    private final double heightM;

    VisibilityRaster(NodeGrid grid, Ceiling shadow, double heightM) {
        super(grid);
        this.shadow = shadow;
        this.heightM = heightM;
    }

    @Override
    public Tiles<byte[]> tiles() {
        return new Painter();
    }

    private final class Painter implements Tiles<byte[]> {
        private final NodeBlock block = new NodeBlock(grid);
        private final AreaCeiling reader = shadow.overArea(List.of(heightM));
        private final byte[] sides = new byte[NodeBlock.COUNT];

        @Override
        public void fill(int col, int row, byte[] values) {
            paint(col, row, TILE, values, 0);
        }

        private void paint(int col, int row, int size, byte[] values, int offset) {
            byte all = col >= width() || row >= height()
                    ? NO_CLASS
                    : classOf(grid.footprint(Cells.sized(col, row, size, size)));
            if (all != MIXED) {
                Arrays.fill(values, offset, offset + size, all);
                for (int y = 1; y < size; y++) {
                    System.arraycopy(values, offset, values, offset + y * TILE, size);
                }
            } else if (size == Field.BLOCK) {
                paintBlock(col, row, values, offset);
            } else {
                int half = size / 2;
                for (int quarter = 0; quarter < 4; quarter++) {
                    int x = (quarter & 1) * half;
                    int y = (quarter >> 1) * half;
                    paint(col + x, row + y, half, values, offset + y * TILE + x);
                }
            }
        }

        private byte classOf(Footprint footprint) {
            if (grid.reach().excludes(footprint)) {
                return NO_CLASS;
            }
            Relief relief = grid.relief(footprint);
            if (!relief.hasKnown()) {
                return NO_CLASS;
            }
            CeilingBounds bounds = reader.bounds(footprint);
            if (bounds.allBlind() && bounds.forbids(heightM, relief)) {
                return NO_CLASS;
            }
            if (relief.hasUnknown() || !grid.reach().includes(footprint)) {
                return MIXED;
            }
            return bounds.allows(heightM, relief)
                    ? HIDDEN
                    : !bounds.someBlind() && bounds.forbids(heightM, relief) ? VISIBLE : MIXED;
        }

        private void paintBlock(int col, int row, byte[] values, int offset) {
            block.load(col, row);
            Footprint footprint = grid.footprint(Cells.sized(col, row, NodeBlock.SIDE, NodeBlock.SIDE));
            boolean inReach = grid.reach().includes(footprint);
            Arrays.fill(sides, (byte) 0);
            reader.screen(block.places(footprint), heightM, sides);
            for (int y = 0; y < Field.BLOCK; y++) {
                for (int x = 0; x < Field.BLOCK; x++) {
                    int node = y * NodeBlock.SIDE + x;
                    values[offset + y * TILE + x] = !inReach && !block.inRange(block.spot(node))
                            ? NO_CLASS
                            : sides[node] == 0 ? read(node) : sides[node] > 0 ? VISIBLE : HIDDEN;
                }
            }
        }

        private byte read(int node) {
            double groundM = block.groundM(node);
            if (Double.isNaN(groundM)) {
                return NO_CLASS;
            }
            return groundM + heightM <= reader.elevationM(block.spot(node), groundM)
                    ? HIDDEN
                    : reader.lastWasBlind() ? NO_CLASS : VISIBLE;
        }
    }
}
