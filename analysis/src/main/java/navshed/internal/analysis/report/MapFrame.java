package navshed.internal.analysis.report;

import java.util.List;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * What a report's map shows first, and where its pictures lie.
 *
 * @param view longitudes and latitudes
 * @param squares the whole range, and then the ground round the view if that is much less
 */
record MapFrame(LocalPlane plane, Box view, List<WebSquare> squares) {
    private static final int CLOSE_PX = 700;

    /** One turbine alone still has this much ground on each side. */
    private static final double LEAST_HALF_M = 1000;

    /** On some longitudes and latitudes, or on the whole range if there are none. */
    static MapFrame on(List<Xy> points, LocalPlane plane) {
        WebSquare whole = new WebSquare(plane, plane.rangeM());
        if (points.isEmpty()) {
            return new MapFrame(plane, whole.lonLat(), List.of(whole));
        }
        Box box = Box.of(points);
        double northDeg = LEAST_HALF_M / 111_000;
        double stretch = 1 / Math.cos(Math.toRadians(box.centre().y()));
        Box view = box.union(Box.around(box.centre(), stretch * northDeg, northDeg));
        double halfDeg = Math.max(view.height(), view.width() / stretch);
        Box round = Box.around(view.centre(), stretch * halfDeg, halfDeg);
        Box all = whole.lonLat();
        Box close = new Box(
                Math.max(round.minX(), all.minX()),
                Math.max(round.minY(), all.minY()),
                Math.min(round.maxX(), all.maxX()),
                Math.min(round.maxY(), all.maxY()));
        boolean finer = round.height() < 0.4 * all.height() && close.width() > 0 && close.height() > 0;
        return new MapFrame(plane, view, finer ? List.of(whole, new WebSquare(plane, close)) : List.of(whole));
    }

    int sidePx(WebSquare square) {
        return squares.indexOf(square) == 0 ? MapData.IMAGE_PX : CLOSE_PX;
    }
}
