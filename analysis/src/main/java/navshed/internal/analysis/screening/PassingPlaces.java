package navshed.internal.analysis.screening;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * Finds the nearest point of a lattice at which each turbine passes. Every point nearer than that is judged, since no
 * limit is smooth enough to skip any. Turbines share the lattice, so that neighbours share the work. For one thread.
 */
final class PassingPlaces {
    /** No two neighbouring points are further apart. */
    static final double SPACING_M = 25;

    private static final int SIDE = 32;
    private static final double TILE_M = SIDE * SPACING_M;

    // No degree of latitude is under 99% of the longest.
    private static final double ROW_DEG = TILE_M / LONGEST_DEGREE_M;

    /** No plane can be drawn nearer to a pole. */
    private static final int LAST_ROW = (int) (89 / ROW_DEG);

    /** Bounds the heap. */
    private static final int TILES_AT_ONCE = 48;

    /** A square of points. Its row counts from the equator, and its column from the prime meridian. */
    private record Tile(int row, int column) {
        static double widthDeg(int row) {
            return ROW_DEG / Math.cos(Math.toRadians(Math.min(Math.abs(row), Math.abs(row + 1)) * ROW_DEG));
        }

        Box box() {
            double widthDeg = widthDeg(row);
            return new Box(column * widthDeg, row * ROW_DEG, (column + 1) * widthDeg, (row + 1) * ROW_DEG);
        }

        LatLon point(int number) {
            int up = number / SIDE;
            return LatLon.of(new Xy(
                    (column + (number % SIDE + 0.5) / SIDE) * widthDeg(row), (row + (up + 0.5) / SIDE) * ROW_DEG));
        }

        /** No point of it is nearer. */
        double leastDistanceM(LatLon from) {
            return from.offsetTo(LatLon.of(box().centre())).length() - TILE_M * Math.sqrt(0.5);
        }
    }

    private final Trials trials;
    private final Map<Trials.Size, Map<Tile, BitSet>> passing = new HashMap<>();

    PassingPlaces(Trials trials) {
        this.trials = trials;
    }

    /**
     * For each start, the nearest point within the reach at which a turbine of this size passes. Asking for smaller
     * sizes first is quicker, since a larger one is tried only where they pass.
     */
    List<Optional<LatLon>> nearest(Trials.Size size, List<LatLon> starts, double reachM) {
        Map<Tile, BitSet> known = passing.computeIfAbsent(size, unused -> new HashMap<>());
        List<Optional<LatLon>> found = new ArrayList<>(Collections.nCopies(starts.size(), Optional.empty()));
        for (double radiusM = 0; radiusM < reachM && found.contains(Optional.<LatLon>empty()); ) {
            radiusM = Math.min(reachM, Math.max(radiusM + TILE_M / 2, 1.25 * radiusM));
            Set<Tile> wanted = new LinkedHashSet<>();
            for (int i = 0; i < starts.size(); i++) {
                if (found.get(i).isEmpty()) {
                    wanted.addAll(around(starts.get(i), radiusM));
                }
            }
            List<Tile> fresh =
                    wanted.stream().filter(tile -> !known.containsKey(tile)).toList();
            for (int from = 0; from < fresh.size(); from += TILES_AT_ONCE) {
                judge(size, fresh.subList(from, Math.min(fresh.size(), from + TILES_AT_ONCE)), known);
            }
            for (int i = 0; i < starts.size(); i++) {
                if (found.get(i).isEmpty()) {
                    found.set(i, nearest(starts.get(i), radiusM, known));
                }
            }
        }
        return found;
    }

    /** Every tile that may have a point within the radius, and that the outline allows. */
    private List<Tile> around(LatLon start, double radiusM) {
        double reachDeg = radiusM / (0.98 * LONGEST_DEGREE_M);
        double shrink = Math.cos(Math.toRadians(Math.min(89, Math.abs(start.latDeg()) + reachDeg)));
        List<Tile> tiles = new ArrayList<>();
        int first = Math.max(-LAST_ROW, (int) Math.floor((start.latDeg() - reachDeg) / ROW_DEG));
        for (int row = first; row <= LAST_ROW && row * ROW_DEG <= start.latDeg() + reachDeg; row++) {
            double upDeg = Math.clamp(start.latDeg(), row * ROW_DEG, (row + 1) * ROW_DEG) - start.latDeg();
            double acrossDeg = Math.sqrt(Math.max(0, reachDeg * reachDeg - upDeg * upDeg)) / shrink;
            double widthDeg = Tile.widthDeg(row);
            for (int column = (int) Math.floor((start.lonDeg() - acrossDeg) / widthDeg);
                    column * widthDeg <= start.lonDeg() + acrossDeg;
                    column++) {
                Tile tile = new Tile(row, column);
                if (trials.mayHold(tile.box())) {
                    tiles.add(tile);
                }
            }
        }
        return tiles;
    }

    private void judge(Trials.Size size, List<Tile> tiles, Map<Tile, BitSet> known) {
        List<Trials.Trial> tried = new ArrayList<>();
        List<BitSet> open =
                tiles.stream().map(tile -> leftBySmaller(size, tile)).toList();
        for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            open.get(i).stream().forEach(point -> tried.add(new Trials.Trial(size, tile.point(point))));
        }
        BitSet passed = trials.passing(tried);
        int next = 0;
        for (int i = 0; i < tiles.size(); i++) {
            BitSet points = open.get(i);
            for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
                points.set(point, passed.get(next++));
            }
            known.put(tiles.get(i), points);
        }
    }

    private BitSet leftBySmaller(Trials.Size size, Tile tile) {
        BitSet open = new BitSet();
        open.set(0, SIDE * SIDE);
        passing.forEach((other, tiles) -> {
            BitSet points = tiles.get(tile);
            if (points != null && other.fitsWithin(size)) {
                open.and(points);
            }
        });
        return open;
    }

    private Optional<LatLon> nearest(LatLon start, double radiusM, Map<Tile, BitSet> known) {
        List<Map.Entry<Tile, Double>> nearestFirst = around(start, radiusM).stream()
                .filter(tile -> !Objects.requireNonNull(known.get(tile)).isEmpty())
                .map(tile -> Map.entry(tile, tile.leastDistanceM(start)))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Optional<LatLon> best = Optional.empty();
        double bestM = radiusM;
        for (Map.Entry<Tile, Double> tile : nearestFirst) {
            if (tile.getValue() > bestM) {
                break;
            }
            for (int point :
                    Objects.requireNonNull(known.get(tile.getKey())).stream().toArray()) {
                LatLon place = tile.getKey().point(point);
                double distanceM = start.offsetTo(place).length();
                if (distanceM <= bestM) {
                    best = Optional.of(place);
                    bestM = distanceM;
                }
            }
        }
        return best;
    }
}
