package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/** Finds rows that lie far from the others of their file, but would lie among them with a slip corrected. */
final class Strays {
    /** Rows are near each other if they are in the same square of this side, or in squares that touch. */
    private static final double SQUARE_M = 50_000;
    /** This many rows may share one slip in any file. A larger group may be a real farm of a worldwide register. */
    private static final int FEW = 5;
    /** Squares are numbered column by column, and no map has this many in a column. */
    private static final long COLUMN = 100_003;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, Integer> counts = new HashMap<>();
    private final Map<Long, Integer> countsAround = new HashMap<>();

    /** @param index the caller's own number for the row */
    record Entry(int index, String where, PlaceReader places, Xy given) {}

    void add(Entry entry) {
        entries.add(entry);
        counts.merge(square(entry.places, entry.given), 1, Integer::sum);
    }

    /** Where two groups of one size mirror each other, either may be wrong, so both are strays. */
    List<Entry> find() {
        return entries.stream().filter(this::isStray).toList();
    }

    private boolean isStray(Entry entry) {
        long own = square(entry.places, entry.given);
        int here = around(own);
        for (Xy corrected : entry.places.corrections(entry.given, here == 1)) {
            long other = square(entry.places, corrected);
            long apart = Math.abs(other - own);
            boolean touches = apart <= 1 || Math.abs(apart - COLUMN) <= 1 || meetsAcross180(entry, corrected);
            int there = touches ? 0 : around(other);
            if (there >= here && (here <= FEW || 2 * (here + there) > entries.size())) {
                return true;
            }
        }
        return false;
    }

    private static boolean meetsAcross180(Entry entry, Xy corrected) {
        return entry.places.inDegrees()
                && corrected.y() == entry.given.y()
                && (360 - Math.abs(corrected.x() - entry.given.x())) * entry.places.stepM() < 2 * SQUARE_M;
    }

    private static long square(PlaceReader places, Xy given) {
        double side = SQUARE_M / places.stepM();
        double x = places.inDegrees() ? LatLon.lonNear(given.x(), 0) : given.x();
        // Sheets in degrees are kept apart from sheets in eastings.
        return (long) Math.floor(x / side) * COLUMN
                + (long) Math.floor(given.y() / side)
                + (places.inDegrees() ? 0 : COLUMN / 2);
    }

    private int around(long middle) {
        return countsAround.computeIfAbsent(middle, unused -> {
            int count = 0;
            for (int i = 0; i < 9; i++) {
                count += counts.getOrDefault(middle + (i % 3 - 1) * COLUMN + i / 3 - 1, 0);
            }
            return count;
        });
    }
}
