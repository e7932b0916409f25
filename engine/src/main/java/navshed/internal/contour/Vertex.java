package navshed.internal.contour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Where an outline crosses one edge of the grid. */
final class Vertex {
    final long edge;
    final int x;
    final int y;
    final Coordinate position;

    /** Whether the edge's first node is inside. */
    final boolean leavesShape;

    /** The next vertex along the outline, which has the inside on its left. */
    @Nullable
    Vertex next;

    /** Corners that the outline visits on the way to it. */
    List<Coordinate> detour = List.of();

    /** The previous crossing on the same row of nodes. */
    @Nullable
    Vertex toTheLeft;

    /** The number of its ring, or -1 until that is traced. */
    int ring = -1;

    Vertex(long edge, int x, int y, Coordinate position, boolean leavesShape) {
        this.edge = edge;
        this.x = x;
        this.y = y;
        this.position = position;
        this.leavesShape = leavesShape;
    }

    boolean isOnRow() {
        return edge % 2 == 0;
    }
}
