package navshed.api;

import navshed.internal.analysis.observers.ObserversJob;
import navshed.internal.analysis.observers.ObserversResult;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.io.tiff.BandNames;
import navshed.internal.io.tiff.Samples;
import navshed.internal.terrain.BandOfPairs;
import navshed.internal.terrain.ResultRaster;

/**
 * How many obstacles are seen from each cell. It writes both counts as a .tif; bands of count as .geojson, .gpkg, .kml
 * or .kmz; or a .png or .svg map.
 */
public final class ObserverViews extends Answer {
    private final ObserversResult result;

    ObserverViews(Asked asked, ObserversResult result) {
        super(asked, ObserversJob.FORMATS, result::writeTo);
        this.result = result;
    }

    /** How many are surely seen from each cell. One that is out of range is not counted. */
    public Raster seen() {
        return band(0);
    }

    /** Of how many more that is unknown. */
    public Raster unknown() {
        return band(1);
    }

    private Raster band(int index) {
        ResultRaster<float[]> cells = new BandOfPairs(result.counts(), index);
        Workspace workspace = result.workspace();
        return new Raster(
                asked,
                result.observers().terrain().plane(),
                workspace.workers(),
                cells,
                output -> output.writeRaster(
                        cells,
                        Samples.METRES,
                        BandNames.ofNumbers(result.bandNames().get(index)),
                        workspace));
    }

    /** Of the kinds "seen", with count_min and count_max; "unknown"; "area", which is the range; and "obstacle". */
    public Result features() {
        return new Result(result.inputs(), asked.resume(result::features), warnings());
    }
}
