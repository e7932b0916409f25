package navshed.internal.horizon;

import navshed.internal.terrain.Cells;

/**
 * The part of a wedge from one row to a later one, with the lanes' crossings of both. Where a method takes two lanes,
 * {@code toLane} is not included.
 */
record Leg(Wedge wedge, int startRow, int endRow, Crossing start, Crossing end) {
    /** Covers the bowing of a geodesic along a leg. */
    private static final double BOW_CELLS = 0.25;

    int rows() {
        return endRow - startRow;
    }

    Crossing middle() {
        return wedge.crossing((startRow + endRow) / 2.0);
    }

    /** How far a lane has come by a row, which counts from the leg's first and need not be whole. */
    double distanceM(double lane, double row) {
        return start.distanceM(lane) + row / rows() * (end.distanceM(lane) - start.distanceM(lane));
    }

    /** A lower bound on the lanes' distance from the site. The middle of a row is a little nearer than its ends. */
    double nearM(int fromLane, int toLane) {
        double firstM = start.distanceM(fromLane);
        double lastM = start.distanceM(toLane - 1);
        return 0.999 * (firstM < lastM ? firstM : lastM);
    }

    double farM(int fromLane, int toLane) {
        double firstM = end.distanceM(fromLane);
        double lastM = end.distanceM(toLane - 1);
        return firstM > lastM ? firstM : lastM;
    }

    /** The least sideways coordinate of any cell under a lane. */
    int firstCell(int lane) {
        double from = start.positionOf(lane);
        double to = end.positionOf(lane);
        return Cells.floor((from < to ? from : to) - BOW_CELLS);
    }

    /** The greatest sideways coordinate of any cell under a lane. */
    int lastCell(int lane) {
        double from = start.positionOf(lane);
        double to = end.positionOf(lane);
        return Cells.ceil((from > to ? from : to) + BOW_CELLS);
    }

    Cells cellsUnder(int fromLane, int toLane) {
        return wedge.heading().toCells(startRow, endRow, firstCell(fromLane), lastCell(toLane - 1));
    }
}
