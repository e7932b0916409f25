package navshed.api;

import navshed.internal.zones.Coverage;
import navshed.internal.geo.Areas;
import navshed.internal.analysis.sight.CoverageJob;
import java.util.List;
/** Where aircraft see a beacon. It writes .geojson, .kml, .kmz, a .png or .svg map, or the lowest altitude as .tif. */
public final class CoverageResult extends Answer {
    private final CoverageJob.Result result;
    private final Result features;

    /**
     * The airspace at one altitude above mean sea level.
     *
     * @param coveredKm2 where the beacon is surely seen
     * @param unknownKm2 where it may be seen besides
     * @param rangeLimited whether the end of the range cuts the coverage off
     */
    public record Level(double altitudeM, double coveredKm2, double unknownKm2, double radiusMinM, double radiusMaxM, boolean rangeLimited) {

        static Level of(Coverage.Level level) {
            return new Level(level.altitudeM(), Areas.squareKm(level.shape()), Areas.squareKm(level.unknown()),
                    level.radiusMinM(), level.radiusMaxM(), level.rangeLimited());
        }
    }

    CoverageResult(Asked asked, CoverageJob.Result result) {
        super(asked, CoverageJob.FORMATS, result::writeTo);
        this.result = result;
        this.features = new Result(result.inputs(), result.features(), warnings());
    }

    /** In the order asked for. */
    public List<Level> levels() {
        return result.levels().stream().map(Level::of).toList();
    }

    /** Of the kinds "coverage", "unknown" and "site". */
    public Result features() {
        return features;
    }

    /** The lowest altitude at which the beacon is seen over each cell, in metres above mean sea level. */
    public Raster lowestAltitude() {
        return new Raster(asked, result.scene(), asked.resume(result::lowestAltitude), result::writeTo);
    }
}
