package navshed.internal.io.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;
import navshed.internal.io.gdal.GdalRasterFile;
import navshed.internal.io.grids.AsciiGridFile;
import navshed.internal.io.grids.BilFile;
import navshed.internal.io.grids.DtedFile;
import navshed.internal.io.grids.HgtFile;
import navshed.internal.io.raster.NotTerrainException;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.Sidecars;
import navshed.internal.io.tiff.GeoTiffFile;

/** Chooses a reader for a file. */
public final class Formats {
    private static final Set<String> EXTENSIONS =
            Set.of("hgt", "tif", "tiff", "gtif", "dt0", "dt1", "dt2", "bil", "flt", "asc", "dem", "img", "vrt", "gpkg");

    /** ASCII grids also go by these, as do files of other kinds. */
    private static final Set<String> TEXT_EXTENSIONS = Set.of("txt", "grd", "agr", "ascii");

    private static final int HEAD_BYTES = 64;

    private Formats() {}

    /** Whether a file found in a folder or an archive is meant as a raster. */
    static boolean isRaster(Source source) {
        String name = source.fileName().toLowerCase(Locale.ROOT);
        if (TEXT_EXTENSIONS.contains(source.extension())) {
            try {
                return AsciiGridFile.starts(source.head(HEAD_BYTES));
            } catch (IOException e) {
                return false;
            }
        }
        return EXTENSIONS.contains(source.extension()) || name.equals("hdr.adf") || name.endsWith("catd.ddf");
    }

    /** Every failure is a refusal that names the file. */
    public static RasterFile open(Source source) {
        try {
            return switch (source.extension()) {
                case "hgt" -> new HgtFile(source);
                case "tif", "tiff", "gtif" -> tiff(source);
                case "dt0", "dt1", "dt2" -> new DtedFile(source);
                case "bil", "flt" -> hasEnviHeader(source) ? new GdalRasterFile(source) : new BilFile(source);
                case "asc" -> new AsciiGridFile(source);
                case "dem" ->
                    source.sidecar("hdr").isPresent() && !hasEnviHeader(source)
                            ? new BilFile(source)
                            : byContent(source);
                default -> byContent(source);
            };
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    private static RasterFile byContent(Source source) throws IOException {
        byte[] head = source.head(HEAD_BYTES);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (GeoTiffFile.starts(head)) {
            return tiff(source);
        }
        if (AsciiGridFile.starts(head)) {
            return new AsciiGridFile(source);
        }
        if (start.startsWith("UHL1")) {
            return new DtedFile(source);
        }
        if (!isRaster(source) && source.sidecar("hdr").isEmpty()) {
            throw new NotTerrainException(
                    source,
                    "It is not a kind of raster that navshed reads. "
                            + "Give SRTM, GeoTIFF, DTED, BIL, GridFloat, "
                            + "ASCII grid, ArcGrid, IMG, USGS DEM, SDTS, VRT or GPKG.");
        }
        try {
            return new GdalRasterFile(source);
        } catch (BadInputException e) {
            if (start.startsWith("SQLite") && String.valueOf(e.getMessage()).contains("not recognized")) {
                throw new NotTerrainException(source, "It is a GeoPackage with no raster in it. Give a raster.");
            }
            throw e;
        }
    }

    private static RasterFile tiff(Source source) throws IOException {
        Optional<RasterFile> own = GeoTiffFile.open(source);
        return own.isPresent() ? own.get() : new GdalRasterFile(source);
    }

    private static boolean hasEnviHeader(Source source) throws IOException {
        return source.sidecar("hdr").map(Sidecars::text).orElse("").startsWith("ENVI");
    }
}
