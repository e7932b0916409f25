package navshed.internal.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.base.InnerLoop;

/** Rasters on one lattice, joined into one without bounds. Where they overlap, the first known cell wins. */
public final class Mosaic implements Raster {
    private static final Raster NOTHING = new ConstantRaster(Float.NaN);
    private static final int BUCKET_SHIFT = 10;
    private static final int BUCKET = 1 << BUCKET_SHIFT;
    private static final int FEW_PIECES = 16;

    /** A raster whose own column and row 0 lie at the first cell of {@code place}. */
    public record Piece(Cells place, Raster raster) {
        Cells local(Cells cells) {
            return cells.shifted(-place.col0(), -place.row0());
        }
    }

    private final List<Piece> pieces;

    /** For each bucket, the pieces that a small rectangle starting in it can touch. */
    private final Map<Long, List<Piece>> buckets = new HashMap<>();

    public Mosaic(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
        if (pieces.size() > FEW_PIECES) {
            pieces.forEach(this::addToBuckets);
        }
    }

    private void addToBuckets(Piece piece) {
        Cells place = piece.place();
        for (int row = (place.row0() >> BUCKET_SHIFT) - 1; row <= place.row1() >> BUCKET_SHIFT; row++) {
            for (int col = (place.col0() >> BUCKET_SHIFT) - 1; col <= place.col1() >> BUCKET_SHIFT; col++) {
                buckets.computeIfAbsent(key(col, row), unused -> new ArrayList<>())
                        .add(piece);
            }
        }
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** Whether a piece holds this cell, even as a void. */
    public boolean covers(int col, int row) {
        for (Piece piece : near(Cells.sized(col, row, 1, 1))) {
            if (piece.place().contains(col, row)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        List<Piece> near = near(cells);
        boolean started = false;
        for (int i = 0; i < near.size(); i++) {
            Piece piece = near.get(i);
            Cells part = piece.place().intersection(cells);
            if (part.isEmpty()) {
                continue;
            }
            int partOffset =
                    offset + (part.col0() - cells.col0()) * colStride + (part.row0() - cells.row0()) * rowStride;
            if (started) {
                fillGaps(piece.raster().read(piece.local(part)), part.width(), into, partOffset, colStride, rowStride);
            } else {
                if (!part.contains(cells)) {
                    NOTHING.read(cells, into, offset, colStride, rowStride);
                }
                piece.raster().read(piece.local(part), into, partOffset, colStride, rowStride);
                started = true;
            }
        }
        if (!started) {
            NOTHING.read(cells, into, offset, colStride, rowStride);
        }
    }

    /** Reads just those cells that a piece holds, and leaves the others as they are. */
    public void readCovered(Cells cells, float[] into, int offset, int colStride, int rowStride) {
        for (Piece piece : near(cells)) {
            Cells part = piece.place().intersection(cells);
            if (!part.isEmpty()) {
                read(
                        part,
                        into,
                        offset + (part.col0() - cells.col0()) * colStride + (part.row0() - cells.row0()) * rowStride,
                        colStride,
                        rowStride);
            }
        }
    }

    @InnerLoop
    private static void fillGaps(float[] values, int width, float[] into, int offset, int colStride, int rowStride) {
        for (int row = 0; row < values.length / width; row++) {
            for (int col = 0; col < width; col++) {
                int target = offset + col * colStride + row * rowStride;
                if (Float.isNaN(into[target])) {
                    into[target] = values[row * width + col];
                }
            }
        }
    }

    @Override
    public Relief relief(Cells cells) {
        return relief(cells, near(cells), 0);
    }

    /** Bounds on just those cells that a piece holds, so that only a void counts as unknown. */
    public Relief coveredRelief(Cells cells) {
        Relief all = new Relief(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, false);
        for (Piece piece : near(cells)) {
            Cells part = piece.place().intersection(cells);
            all = part.isEmpty() ? all : all.joinedWith(relief(part));
        }
        return all;
    }

    /** Bounds the cells by the first piece that touches them, and by later pieces wherever that leaves a gap. */
    private static Relief relief(Cells cells, List<Piece> near, int first) {
        for (int i = first; i < near.size(); i++) {
            Piece piece = near.get(i);
            Cells part = piece.place().intersection(cells);
            if (part.isEmpty()) {
                continue;
            }
            Relief relief = piece.raster().relief(piece.local(part));
            if (relief.hasUnknown()) {
                relief = relief.backedBy(relief(part, near, i + 1));
            }
            return part.contains(cells) ? relief : withSurround(relief, cells, part, near, i + 1);
        }
        return Relief.UNKNOWN;
    }

    private static Relief withSurround(Relief inner, Cells cells, Cells part, List<Piece> near, int first) {
        Relief all = inner;
        for (Cells side : List.of(
                new Cells(cells.col0(), cells.row0(), cells.col1(), part.row0() - 1),
                new Cells(cells.col0(), part.row1() + 1, cells.col1(), cells.row1()),
                new Cells(cells.col0(), part.row0(), part.col0() - 1, part.row1()),
                new Cells(part.col1() + 1, part.row0(), cells.col1(), part.row1()))) {
            if (!side.isEmpty()) {
                all = all.joinedWith(relief(side, near, first));
            }
        }
        return all;
    }

    private List<Piece> near(Cells cells) {
        if (buckets.isEmpty() || cells.width() > BUCKET || cells.height() > BUCKET) {
            return pieces;
        }
        return buckets.getOrDefault(key(cells.col0() >> BUCKET_SHIFT, cells.row0() >> BUCKET_SHIFT), List.of());
    }

    private static long key(int bucketCol, int bucketRow) {
        return bucketCol * 0x1_0000_9E37L + bucketRow;
    }
}
