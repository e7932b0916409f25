package navshed.internal.horizon;

import navshed.internal.geo.Affine;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedLayer;

/**
 * The geometry of one wedge. Its outer two lanes are true geodesics, and the others cross every row evenly spaced
 * between them. Its legs end on rows that bound relief blocks, so that a leg's bounds are tight.
 */
final class Wedge {

    private final Heading heading;
    private final Affine tangent;
    private final double firstDrift;
    private final double driftPerLane;
    private final int lanes;
    private final int legRows;
    private final double legsPerRow;
    private final RayPath first;
    private final RayPath last;
    private final double spreadCosine;
    private final int firstRow;
    private final int lastRow;

    /** Lane n leaves the site going {@code firstDrift + n driftPerLane} cells sideways for each row forward. */
    record Spread(int count, double firstDrift, double driftPerLane) {}

    /** The rows of a full leg, {@code legRows}, are a power of two. */
    Wedge(PlacedLayer layer, Heading heading, Spread lanes, int legRows, double rangeM) {
        this.legRows = legRows;
        this.legsPerRow = 1.0 / legRows;
        this.heading = heading;
        this.tangent = layer.tangent();
        this.firstDrift = lanes.firstDrift();
        this.driftPerLane = lanes.driftPerLane();
        this.lanes = lanes.count();
        Xy firstDirection = direction(0);
        Xy lastDirection = direction(lanes.count() - 1);

        this.first = new RayPath(layer, heading, firstDirection, rangeM);
        this.last = new RayPath(layer, heading, lastDirection, rangeM);
        this.spreadCosine = firstDirection.x() * lastDirection.x() + firstDirection.y() * lastDirection.y();
        this.firstRow = (int) Math.floor(first.siteForward()) + 2;
        Xy firstEnd = layer.planeToCell().apply(firstDirection.x() * rangeM, firstDirection.y() * rangeM);
        Xy lastEnd = layer.planeToCell().apply(lastDirection.x() * rangeM, lastDirection.y() * rangeM);
        double endForward =
                Math.max(heading.forward(firstEnd.x(), firstEnd.y()), heading.forward(lastEnd.x(), lastEnd.y()));
        // The rim bulges between the outer rays.
        double bulge = (endForward - first.siteForward()) * (1 - spreadCosine);
        this.lastRow = Math.max(firstRow, (int) Math.ceil(endForward + bulge)) + 1;
    }

    Heading heading() {
        return heading;
    }

    int lanes() {
        return lanes;
    }

    /** How far the first lane has come by a row, which need not be whole. */
    double distanceM(double row) {
        return first.distanceM(row);
    }

    /** The row where the first leg starts, one to two rows from the site. */
    int firstRow() {
        return firstRow;
    }

    int legCount() {
        return legOf(lastRow) + 1;
    }

    /** The row where a leg starts. For {@link #legCount}, the row where the last one ends. */
    int startRow(int leg) {
        return Math.min(Math.max((firstRow & -legRows) + leg * legRows, firstRow), lastRow);
    }

    /** The leg that holds a forward coordinate beyond the first row. A row between two legs belongs to the earlier. */
    int legOf(double forward) {
        double legs = ((forward < lastRow ? forward : lastRow) - (firstRow & -legRows)) * legsPerRow;
        int whole = (int) legs;
        return whole < legs ? whole : whole - 1;
    }

    /** A lane's unit vector, east and north. */
    Xy direction(int lane) {
        return heading.direction(tangent, firstDrift + lane * driftPerLane);
    }

    /** A leg between any two rows, which need not be checkpoints. */
    Leg between(int startRow, int endRow) {
        return new Leg(this, startRow, endRow, crossing(startRow), crossing(endRow));
    }

    Crossing crossing(double row) {
        double firstM = first.distanceM(row);
        double lastM = last.distanceM(row);
        double middleM = Math.sqrt(firstM * firstM + lastM * lastM + 2 * firstM * lastM * spreadCosine) / 2;
        double perGap = 1.0 / (lanes - 1);
        double position = first.sideways(row);
        return new Crossing(
                position,
                (last.sideways(row) - position) * perGap,
                firstM,
                (4 * middleM - 3 * firstM - lastM) * perGap,
                2 * (firstM + lastM - 2 * middleM) * perGap * perGap);
    }
}
