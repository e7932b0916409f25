package navshed.internal.io.raster;

import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;

/** A sound file that holds something else. Found in a folder it is a stray; named by itself it is refused. */
public final class NotTerrainException extends BadInputException {
    public NotTerrainException(Source source, String causeAndMend) {
        super("Cannot use " + source.name() + ". " + causeAndMend);
    }

    public static NotTerrainException needsGdal(Source source, String variable) {
        return new NotTerrainException(
                source,
                "Its format needs the GDAL library, 3.2 or later. Install it "
                        + "(apt install gdal-bin, or brew install gdal), or name its file in " + variable + ".");
    }

    public static NotTerrainException image(Source source, int bands) {
        return new NotTerrainException(
                source,
                "It has " + bands + " bands, so it is an RGB image or the like. Give --dem a raster of heights.");
    }

    public static NotTerrainException unplaced(Source source) {
        return new NotTerrainException(
                source,
                "It has no georeferencing, so its place is unknown. "
                        + "Get the original, or put a world file beside it and give --dem-crs.");
    }
}
