package navshed.internal.limits;

import navshed.internal.ceiling.Ceiling;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;

/** A limit that cannot be computed, so that nothing passes within its reach. */
public final class UnknownLimit extends CellLimit {
    private final LatLon centre;
    private final double reachM;

    public UnknownLimit(LatLon centre, double reachM) {
        this.centre = centre;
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
            Biquadratic toOwn = tile.mapTo(centre::offsetTo);
            for (int row = 0; row < tile.cells().height(); row++) {
                for (int col = 0; col < tile.cells().width(); col++) {
                    if (new Xy(toOwn.x(col, row), toOwn.y(col, row)).length() <= reachM) {
                        into.passesM[row * CellRows.SIDE + col] = Float.NEGATIVE_INFINITY;
                    }
                }
            }
        };
    }
}
