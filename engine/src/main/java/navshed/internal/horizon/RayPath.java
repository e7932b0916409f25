package navshed.internal.horizon;

import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedLayer;

/** Where one geodesic from the site crosses the rows of a lattice, as polynomials in the number of rows travelled. */
final class RayPath {
    private final double siteForward;
    private final double siteSideways;
    private final double[] knots;
    private final double[] sidewaysPerRow;
    private final double[] metresPerRow;

    /** It holds to a little past the range. */
    RayPath(PlacedLayer layer, Heading heading, Xy direction, double rangeM) {
        double lengthM = 1.03 * rangeM + 2 * (layer.colWidthM() + layer.rowHeightM());
        SmoothMap toCell = layer.planeToCell();
        Xy site = toCell.apply(0, 0);
        siteForward = heading.forward(site.x(), site.y());
        siteSideways = heading.sideways(site.x(), site.y());
        int terms = toCell.terms();
        knots = new double[terms];
        sidewaysPerRow = new double[terms];
        metresPerRow = new double[terms];
        for (int i = 0; i < terms; i++) {
            double distanceM = lengthM * (1 - Math.cos(Math.PI * (i + 0.5) / terms)) / 2;
            Xy cell = toCell.apply(direction.x() * distanceM, direction.y() * distanceM);
            knots[i] = heading.forward(cell.x(), cell.y()) - siteForward;
            sidewaysPerRow[i] = (heading.sideways(cell.x(), cell.y()) - siteSideways) / knots[i];
            metresPerRow[i] = distanceM / knots[i];
        }
        toDividedDifferences(sidewaysPerRow);
        toDividedDifferences(metresPerRow);
    }

    double siteForward() {
        return siteForward;
    }

    /** The sideways coordinate, in cells, at which the ray crosses a row. */
    double sideways(double forward) {
        return siteSideways + evaluate(sidewaysPerRow, forward - siteForward);
    }

    double distanceM(double forward) {
        return evaluate(metresPerRow, forward - siteForward);
    }

    private void toDividedDifferences(double[] values) {
        for (int order = 1; order < values.length; order++) {
            for (int i = values.length - 1; i >= order; i--) {
                values[i] = (values[i] - values[i - 1]) / (knots[i] - knots[i - order]);
            }
        }
    }

    private double evaluate(double[] perRow, double rows) {
        double sum = 0;
        for (int i = perRow.length - 1; i >= 0; i--) {
            sum = sum * (rows - knots[i]) + perRow[i];
        }
        return sum * rows;
    }
}
