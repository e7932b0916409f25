package navshed.internal.zones;

import java.util.Optional;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;

/** One beacon's headroom on the cells of a region. For one thread. */
public final class BeaconOnRegion {
    private static final int TILE = ResultRaster.TILE;

    private final PlacedTerrain own;
    private final PlacedTerrain region;
    private final HeadroomRows headroom;
    private final CellRows regionRows;

    /** Which of the beacon's cells is the region's cell (0, 0), if they lie on one lattice. */
    private final Optional<Cells> shift;

    /** The region's cells that hold the beacon's range. */
    private final Cells inRange;

    public BeaconOnRegion(ZoneAnalysis beacon, PlacedTerrain region) {
        this.own = beacon.placedTerrain();
        this.region = region;
        this.headroom = beacon.headroomRows();
        this.regionRows = new CellRows(region);
        this.shift = region.primary().lattice().shiftTo(own.primary().lattice());
        this.inRange = shift.map(by -> own.cellsInRange().shifted(-by.col0(), -by.row0()))
                .orElse(Cells.sized(-(1 << 29), -(1 << 29), 1 << 30, 1 << 30));
    }

    /**
     * Writes the headroom on the part of a tile that the beacon may reach, and returns that part. Its rows lie a tile's
     * width apart from the start of the array. Cells beyond the range get positive infinity.
     */
    public Optional<Cells> fill(Cells tile, float[] headroomM) {
        Cells part = tile.intersection(inRange);
        if (part.isEmpty()) {
            return Optional.empty();
        }
        if (shift.isPresent()) {
            Cells cells = part.shifted(shift.get().col0(), shift.get().row0());
            headroom.fill(cells, Footprint.of(own, cells.box()), headroomM, Float.POSITIVE_INFINITY);
        } else {
            fillSingly(part, headroomM);
        }
        return Optional.of(part);
    }

    private void fillSingly(Cells part, float[] headroomM) {
        LatLon site = own.plane().site();
        Biquadratic toPlane =
                new Biquadratic(part.box(), cell -> site.offsetTo(LatLon.of(region.cellToLonLat(cell.x(), cell.y()))));
        regionRows.load(part, Footprint.of(region, part.box()));
        Spot spot = new Spot();
        for (int row = 0; row < part.height(); row++) {
            regionRows.moveTo(row);
            for (int col = 0; col < part.width(); col++) {
                Xy point = new Xy(toPlane.x(col, row), toPlane.y(col, row));
                float valueM = Float.POSITIVE_INFINITY;
                if (point.length() <= own.rangeM()) {
                    Xy cell = own.primary().planeToCell().apply(point);
                    valueM = headroom.at(
                            spot.moveTo(cell.x(), cell.y(), point.x(), point.y()),
                            regionRows.groundM()[col]);
                }
                headroomM[row * TILE + col] = valueM;
            }
        }
    }
}
