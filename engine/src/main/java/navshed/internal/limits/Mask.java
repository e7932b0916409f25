package navshed.internal.limits;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.contour.Contours;
import navshed.internal.contour.Field;
import navshed.internal.geo.Shapes;
import navshed.internal.site.CellRows;
import navshed.internal.terrain.Cells;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * A shape on the nodes: a bit for each, and where its outline crosses each edge. It takes a thirtieth of the memory of
 * the heights that it came from. Threads may fill different tiles at once. A tile that is never filled is outside.
 */
final class Mask {
    private static final int STRIDE = Nodes.STRIDE;
    private static final int FRACTION_BITS = 13;
    private static final int WHOLE_EDGE = (1 << FRACTION_BITS) - 1;
    private static final long[] OWN = Bits.rectangle(STRIDE, STRIDE);

    /** Finds where an outline crosses the edge between two entries of a tile's arrays. */
    interface Crossing {
        /** As a fraction of the edge, from the node inside the shape. */
        double from(int inside, int outside);
    }

    /** Each crossing is its edge's number and then its fraction, in order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(long[] bits, int[] crossings) {}

    private final Nodes nodes;
    private final boolean grows;
    private final int across;
    private final @Nullable Part[] parts;

    /** @param grows whether it is safer for the shape to be too large than too small */
    Mask(Nodes nodes, boolean grows) {
        this.nodes = nodes;
        this.grows = grows;
        this.across = nodes.tilesAcross();
        this.parts = new Part[nodes.tileCount()];
    }

    @InnerLoop
    void put(int index, long[] bits, Crossing crossing) {
        int count = Bits.count(bits, OWN);
        IntStream.Builder crossings = IntStream.builder();
        Cells tile = nodes.tile(index);
        for (int word = 0; word < Bits.WORDS * Math.min(STRIDE, tile.height()); word++) {
            int firstCol = word % Bits.WORDS * Long.SIZE;
            long right =
                    (bits[word] ^ (bits[word] >>> 1 | bits[word + 1] << 63)) & Bits.lowest(tile.width() - 1 - firstCol);
            long down = word / Bits.WORDS + 1 < tile.height() ? (bits[word] ^ bits[word + Bits.WORDS]) & OWN[word] : 0;
            for (long left = right | down; left != 0; left &= left - 1) {
                int at = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if ((right >>> at & 1) != 0) {
                    crossings.add(packed(2 * at, bits, at, at + 1, crossing));
                }
                if ((down >>> at & 1) != 0) {
                    crossings.add(packed(2 * at + 1, bits, at, at + CellRows.SIDE, crossing));
                }
            }
        }
        int[] found = crossings.build().toArray();
        parts[index] = count + found.length == 0 ? null : new Part(count == STRIDE * STRIDE ? OWN : bits, found);
    }

    private static int packed(int edge, long[] bits, int first, int second, Crossing crossing) {
        double along = Bits.has(bits, first) ? crossing.from(first, second) : 1 - crossing.from(second, first);
        return edge << FRACTION_BITS | (int) Math.round(Math.clamp(along, 0, 1) * WHOLE_EDGE);
    }

    boolean isEmpty() {
        return Stream.of(parts).allMatch(Objects::isNull);
    }

    /** By its column and row from the first node. The nodes on the border are outside, so that outlines close. */
    @InnerLoop
    boolean has(int x, int y) {
        Cells cells = nodes.cells();
        if (x <= 0 || y <= 0 || x >= cells.width() - 1 || y >= cells.height() - 1) {
            return false;
        }
        Part part = parts[y / STRIDE * across + x / STRIDE];
        return part != null && Bits.has(part.bits, y % STRIDE * CellRows.SIDE + x % STRIDE);
    }

    @InnerLoop
    @SuppressWarnings("ReferenceEquality") // Tiles that are full share one array.
    private boolean isUniform(Cells square) {
        Cells inner = square.intersection(
                new Cells(1, 1, nodes.cells().width() - 2, nodes.cells().height() - 2));
        boolean someOutside = !inner.contains(square);
        boolean someInside = false;
        for (int top = inner.row0() / STRIDE * STRIDE; top <= inner.row1() && !inner.isEmpty(); top += STRIDE) {
            for (int left = inner.col0() / STRIDE * STRIDE; left <= inner.col1(); left += STRIDE) {
                Part part = parts[top / STRIDE * across + left / STRIDE];
                if (part == null || part.bits == OWN) {
                    someOutside |= part == null;
                    someInside |= part != null;
                    continue;
                }
                Cells own = inner.shifted(-left, -top).intersection(Cells.sized(0, 0, STRIDE, STRIDE));
                for (int word = own.col0() / Long.SIZE; word <= own.col1() / Long.SIZE; word++) {
                    long wanted = Bits.lowest(own.col1() + 1 - word * Long.SIZE)
                            & ~Bits.lowest(own.col0() - word * Long.SIZE);
                    for (int row = own.row0(); row <= own.row1(); row++) {
                        long set = part.bits[row * Bits.WORDS + word] & wanted;
                        someInside |= set != 0;
                        someOutside |= set != wanted;
                    }
                }
            }
        }
        return !(someInside && someOutside);
    }

    /** Two tiles may round a node that they share to different sides. The outline then takes the safe end. */
    private double crossing(int x, int y, boolean downward) {
        Part part = parts[y / STRIDE * across + x / STRIDE];
        if (part != null) {
            int edge = 2 * (y % STRIDE * CellRows.SIDE + x % STRIDE) + (downward ? 1 : 0);
            int found = Arrays.binarySearch(part.crossings, edge << FRACTION_BITS);
            int at = found < 0 ? -found - 1 : found;
            if (at < part.crossings.length && part.crossings[at] >> FRACTION_BITS == edge) {
                return (double) (part.crossings[at] & WHOLE_EDGE) / WHOLE_EDGE;
            }
        }
        return has(x, y) == grows ? 1 : 0;
    }

    /** The shape, which lies on known ground, and keeps out of every square with a corner in the voids. */
    MultiPolygon traceAmong(Mask voids) {
        return trace(true, voids::has);
    }

    /** The shape of some voids: every square with a corner among them. */
    MultiPolygon traceVoids() {
        return trace(false, (x, y) -> true);
    }

    private interface Marks {
        boolean has(int x, int y);
    }

    private MultiPolygon trace(boolean onKnownGround, Marks marks) {
        if (isEmpty()) {
            return Shapes.NOTHING;
        }
        Field field = new Field() {
            @Override
            public boolean insideIsKnownGround() {
                return onKnownGround;
            }

            @Override
            public Field.Sampler sampler() {
                return new Blocks(marks);
            }
        };
        return Contours.trace(nodes.canvas(), field, new Workers(1));
    }

    private final class Blocks implements Field.Sampler {
        private final Marks marks;
        private int left;
        private int top;

        Blocks(Marks marks) {
            this.marks = marks;
        }

        @Override
        public boolean isUniform(Cells square) {
            return Mask.this.isUniform(square);
        }

        /** The greater weight inside joins a shape that grows across a square with two opposite corners in it. */
        @Override
        @InnerLoop
        public void fill(int x, int y, float[] values) {
            left = x;
            top = y;
            for (int row = 0, at = 0; row < Field.BLOCK_NODES; row++) {
                for (int col = 0; col < Field.BLOCK_NODES; col++, at++) {
                    values[at] = has(x + col, y + row)
                            ? (grows ? 2 : 0.5f)
                            : marks.has(x + col, y + row) ? Float.NEGATIVE_INFINITY : -1;
                }
            }
        }

        @Override
        public double crossing(int first, int second, float[] values) {
            return Mask.this.crossing(
                    left + first % Field.BLOCK_NODES, top + first / Field.BLOCK_NODES, second != first + 1);
        }
    }
}
