package navshed.internal.limits;

import java.util.Arrays;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;

/** A limit that cannot be computed, so that nothing passes within its reach. */
public final class UnknownLimit extends CellLimit {
    private final LatLon centre;
    private final double fromM;
    private final double reachM;

    public UnknownLimit(LatLon centre, double reachM) {
        this(centre, 0, reachM);
    }

    /** Only from a distance outwards. */
    UnknownLimit(LatLon centre, double fromM, double reachM) {
        this.centre = centre;
        this.fromM = fromM;
        this.reachM = reachM;
    }

    @Override
    double leastM(Tile tile) {
        return tile.footprintIn(centre::offsetTo).nearM() > reachM ? Ceiling.UNLIMITED : Double.NEGATIVE_INFINITY;
    }

    @Override
    Reader reader(Tile tile) {
        return (into, aboveM) -> {
            into.clear();
            lower(tile.terrain, tile.cells(), into.passesM);
        };
    }

    /** Sets the heights that pass to negative infinity, where it reaches some cells of a terrain. */
    void lower(PlacedTerrain terrain, Cells cells, float[] passesM) {
        Biquadratic toOwn = new Biquadratic(
                cells.box(), cell -> centre.offsetTo(LatLon.of(terrain.cellToLonLat(cell.x(), cell.y()))));
        // Cells in degrees widen towards the equator, by far less than twice within one tile.
        double longestStepM = 2 * new Xy(toOwn.x(1, 0) - toOwn.x(0, 0), toOwn.y(1, 0) - toOwn.y(0, 0)).length();
        for (int row = 0; row < cells.height(); row++) {
            for (int col = 0; col < cells.width(); ) {
                double distanceM = new Xy(toOwn.x(col, row), toOwn.y(col, row)).length();
                // The cells up to this far along the row lie on the same side of both edges of the ring.
                double clearM = Math.min(Math.abs(distanceM - fromM), Math.abs(distanceM - reachM));
                int end = cells.width() == 1 ? 1 : (int) Math.min(cells.width(), col + 1 + clearM / longestStepM);
                if (distanceM >= fromM && distanceM <= reachM) {
                    Arrays.fill(passesM, row * CellRows.SIDE + col, row * CellRows.SIDE + end, Float.NEGATIVE_INFINITY);
                }
                col = end;
            }
        }
    }
}
