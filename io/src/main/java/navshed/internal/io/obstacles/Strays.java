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

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Square, Integer> counts = new HashMap<>();
    private final Map<Square, Integer> countsAround = new HashMap<>();

    private record Entry(int index, PlaceReader places, Xy given) {}

    private record Square(boolean degrees, long column, long row) {
        static Square of(PlaceReader places, Xy given) {
            double side = SQUARE_M / places.stepM();
            double x = places.inDegrees() ? LatLon.lonNear(given.x(), 0) : given.x();
            return new Square(places.inDegrees(), (long) Math.floor(x / side), (long) Math.floor(given.y() / side));
        }

        boolean touches(Square other) {
            return Math.abs(column - other.column) <= 1 && Math.abs(row - other.row) <= 1;
        }
    }

    void add(int index, PlaceReader places, Xy given) {
        entries.add(new Entry(index, places, given));
        counts.merge(Square.of(places, given), 1, Integer::sum);
    }

    /**
     * The indexes of the strays. Where two groups of one size mirror each other, either may be wrong, so both count.
     */
    List<Integer> find() {
        List<Integer> strays = new ArrayList<>();
        for (Entry entry : entries) {
            if (isStray(entry)) {
                strays.add(entry.index);
            }
        }
        return strays;
    }

    private boolean isStray(Entry entry) {
        Square own = Square.of(entry.places, entry.given);
        int here = around(own);
        for (Xy corrected : entry.places.corrections(entry.given, here == 1)) {
            Square other = Square.of(entry.places, corrected);
            int there = other.touches(own) ? 0 : around(other);
            if (there >= here && (here <= FEW || 2 * (here + there) > entries.size())) {
                return true;
            }
        }
        return false;
    }

    private int around(Square middle) {
        return countsAround.computeIfAbsent(middle, unused -> {
            int count = 0;
            for (int i = 0; i < 9; i++) {
                count += counts.getOrDefault(
                        new Square(middle.degrees, middle.column + i % 3 - 1, middle.row + i / 3 - 1), 0);
            }
            return count;
        });
    }
}
