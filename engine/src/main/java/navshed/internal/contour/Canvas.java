package navshed.internal.contour;

import java.util.function.Function;
import navshed.internal.geo.Xy;
import org.locationtech.jts.geom.Coordinate;

/**
 * The grid that outlines are traced on, and how it lies on the map.
 *
 * @param width in squares, a multiple of {@link Field#BLOCK}; so is the height
 * @param clearance the least fraction of an edge between an outline and a node, which keeps outlines apart when their
 *     coordinates are rounded
 * @param place from grid coordinates to a finished vertex
 */
public record Canvas(int width, int height, double clearance, Function<Xy, Coordinate> place) {
    /** Names the edge from a node to its right or downward neighbour. */
    long edge(int x, int y, boolean downward) {
        return 2 * ((long) y * (width + 1) + x) + (downward ? 1 : 0);
    }
}
