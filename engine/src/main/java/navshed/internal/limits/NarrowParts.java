package navshed.internal.limits;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Reading;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;

/**
 * Draws the parts of a facility's patches that lie between nodes: thin strips, small islands and the tips of corners.
 * The node nearest to such a part takes its limit, if that stops an asked height, so that no buildable outline is
 * traced over it. A straight edge lowers no node, since outlines keep clear of a step already. For one tile.
 */
final class NarrowParts {
    /** Places this far apart are tried, which finds every part that is a metre wide. */
    private static final double FINEST_M = 0.7;

    private final Facility facility;
    private final Tile tile;
    private final Reading reading;
    private final OutlineWalk walk;

    /** The longer diagonal of a square of nodes, in the facility's plane, with some spare. */
    private final double diagonalM;

    NarrowParts(Facility facility, Tile tile, Reading reading) {
        this.facility = facility;
        this.tile = tile;
        this.reading = reading;
        this.walk = new OutlineWalk(tile, facility);
        Xy corner = walk.place(new Xy(0, 0));
        this.diagonalM = 1.05
                * Math.max(corner.distanceTo(walk.place(new Xy(1, 1))), corner.distanceTo(walk.place(new Xy(1, -1))));
    }

    /** The tile's sheet must hold the patches that lie over the nodes. */
    void draw(ToIntFunction<Patch> numbers) {
        double tallestM = Collections.max(tile.thresholds.heightsM());
        double highestGroundM = reading.groundM(tile.relief().maxM());
        Footprint footprint = tile.footprintIn(facility.plane());
        for (Patch patch : facility.patches()) {
            if (!(leastM(patch, footprint.centre(), footprint.radiusM() + diagonalM, highestGroundM) >= tallestM)) {
                short number = (short) numbers.applyAsInt(patch);
                walk.beside(patch.outline(), diagonalM, diagonalM / 2, (col, row, place, outsideM) -> {
                    if (!tile.sheet.wants(tile.rows.allGroundM()[row * CellRows.SIDE + col])) {
                        return;
                    }
                    if (outsideM <= 0 && patch.outline().contains(place.x(), place.y())) {
                        markEdge(patch, col, row, place);
                    } else {
                        lower(patch, number, col, row, place);
                    }
                });
            }
        }
    }

    /** The patch allows at least this height within a distance of a place, on ground that is no higher than given. */
    private static double leastM(Patch patch, Xy place, double withinM, double groundM) {
        return Ceiling.headroomM(
                patch.level().elevationM(place.x(), place.y(), groundM) - patch.steepest() * withinM, groundM);
    }

    /** A low step at a patch's edge would pass for a slope, and the outline would be drawn part of the way up it. */
    private void markEdge(Patch patch, int col, int row, Xy place) {
        int at = row * CellRows.SIDE + col;
        double ownM = leastM(patch, place, 0, groundM(at));
        for (int side = 0; side < 4 && !tile.steps.get(at); side++) {
            int x = Math.clamp(
                    col + (side < 2 ? 2 * side - 1 : 0), 0, tile.cells().width() - 1);
            int y = Math.clamp(
                    row + (side < 2 ? 0 : 2 * side - 5), 0, tile.cells().height() - 1);
            int next = y * CellRows.SIDE + x;
            tile.steps.set(at, stopsAHeight(ownM, tile.sheet.sureM[next] - groundM(next)) && !holds(patch, x, y));
        }
    }

    private double groundM(int at) {
        return reading.groundM(tile.rows.allGroundM()[at]);
    }

    private void lower(Patch patch, short number, int col, int row, Xy place) {
        int at = row * CellRows.SIDE + col;
        boolean unsure = patch.force() == Patch.Force.POSSIBLE;
        double groundM = groundM(at);
        double allowedM = tile.sheet.sureM[at] - groundM;
        if (!stopsAHeight(Double.NEGATIVE_INFINITY, allowedM)) {
            return;
        }
        double leastM = leastM(patch, place, diagonalM / 2, reading.groundM(highestNearM(col, row)));
        for (int quarter = 0; quarter < 4 && stopsAHeight(leastM, allowedM); quarter++) {
            if (reachesInto(patch, col, row, (quarter & 1) == 0 ? -1 : 1, quarter < 2 ? -1 : 1)) {
                tile.sheet.willDraw(unsure);
                tile.sheet.lower(at, (float) (groundM + leastM), unsure, number);
                tile.steps.set(at);
                return;
            }
        }
    }

    /** Whether some asked height keeps to the second limit, and not to the first. */
    private boolean stopsAHeight(double lowerM, double higherM) {
        for (double heightM : tile.thresholds.heightsM()) {
            if (lowerM < heightM - TileJudge.ROUNDING_M && higherM >= heightM - TileJudge.ROUNDING_M) {
                return true;
            }
        }
        return false;
    }

    /** The highest terrain up to half way to a node's neighbours in the tile. */
    private double highestNearM(int col, int row) {
        float[] groundM = tile.rows.allGroundM();
        float ownM = groundM[row * CellRows.SIDE + col];
        float highestM = ownM;
        for (int y = Math.max(0, row - 1); y <= Math.min(tile.cells().height() - 1, row + 1); y++) {
            int start = y * CellRows.SIDE;
            highestM = Math.max(
                    highestM,
                    RowLoops.greatest(
                            groundM,
                            start + Math.max(0, col - 1),
                            start + Math.min(tile.cells().width() - 1, col + 1)));
        }
        return 0.25 * ownM + 0.75 * highestM;
    }

    private boolean holds(Patch patch, double col, double row) {
        Xy place = walk.place(new Xy(col, row));
        return patch.outline().contains(place.x(), place.y());
    }

    /**
     * Whether the patch has a part in a node's own quarter of one square, that would be traced as buildable. With two
     * corners in the patch, none of the square would be. With one, the half beyond the diagonal would.
     */
    private boolean reachesInto(Patch patch, int col, int row, int across, int down) {
        List<Xy> held = Stream.of(new Xy(col + across, row), new Xy(col, row + down), new Xy(col + across, row + down))
                .filter(corner -> holds(patch, corner.x(), corner.y()))
                .toList();
        return held.size() < 2 && search(patch, held, new Xy(col + across / 4.0, row + down / 4.0), 0.25);
    }

    /** In a square whose centre and half side are in columns and rows. */
    private boolean search(Patch patch, List<Xy> held, Xy centre, double half) {
        double steps = held.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.abs(centre.x() - held.getFirst().x())
                        + Math.abs(centre.y() - held.getFirst().y());
        Xy place = walk.place(centre);
        if (steps + 2 * half <= 1 || patch.outline().outsideM(place.x(), place.y()) > half * diagonalM) {
            return false;
        }
        if (steps > 1 && patch.outline().contains(place.x(), place.y())) {
            return true;
        }
        for (int quarter = 0; quarter < 4 && half * diagonalM > FINEST_M / Math.sqrt(2); quarter++) {
            Xy next = new Xy(
                    centre.x() + ((quarter & 1) == 0 ? -half : half) / 2,
                    centre.y() + (quarter < 2 ? -half : half) / 2);
            if (search(patch, held, next, half / 2)) {
                return true;
            }
        }
        return false;
    }
}
