package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.Coding;
import navshed.internal.io.raster.NotTerrainException;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.io.raster.Sidecars;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ConstantRaster;

/** A raster read through GDAL: ArcGrid, ERDAS Imagine, USGS DEM, SDTS, VRT, GeoPackage, and rare forms of GeoTIFF. */
public final class GdalRasterFile implements RasterFile {
    private static final int BYTE = 1;
    private static final int FLOAT32 = 6;
    private static final int ALPHA_BAND = 6;
    private static final int PER_DATASET_MASK = 0x02;

    private static final int DEEPEST_VRT = 4;
    private static final Pattern PLACE =
            Pattern.compile("<DstRect xOff=\"([^\"]+)\" yOff=\"([^\"]+)\" xSize=\"([^\"]+)\" ySize=\"([^\"]+)\"");

    private final Source source;
    private final Gdal gdal;
    private final List<Dataset> opened = new CopyOnWriteArrayList<>();
    private final RasterHeader header;
    /** Where a VRT's sources lie. GDAL gives 0 m between them unless the VRT has a nodata value. */
    private final List<Cells> places = new ArrayList<>();

    public GdalRasterFile(Source source) throws IOException {
        Dataset dataset = Dataset.open(source, Dataset.RASTER);
        this.source = source;
        this.gdal = dataset.gdal();
        opened.add(dataset);
        try (Arena arena = Arena.ofConfined()) {
            this.header = readHeader(dataset.handle(), arena).checked(source);
        } catch (IOException | RuntimeException e) {
            dataset.close();
            throw e;
        }
    }

    public static boolean isAvailable() {
        return Gdal.load().isPresent();
    }

    private RasterHeader readHeader(MemorySegment dataset, Arena arena) throws IOException {
        MemorySegment band = onlyBand(dataset);
        MemorySegment terms = arena.allocate(ValueLayout.JAVA_DOUBLE, 6);
        if (gdal.integer("GDALGetGeoTransform", dataset, terms) != 0) {
            throw NotTerrainException.unplaced(source);
        }
        String driver = gdal.text("GDALGetDriverShortName", gdal.pointer("GDALGetDatasetDriver", dataset));
        MemorySegment found = arena.allocate(ValueLayout.JAVA_INT);
        double noData = gdal.real("GDALGetRasterNoDataValue", band, found);
        if (found.get(ValueLayout.JAVA_INT, 0) == 0) {
            findPlaces(band);
            // A warped VRT does not say where its source ends, so its zeros cannot be trusted.
            noData = driver.equals("VRT") && places.isEmpty() && !hasMask(band) ? 0 : Double.NaN;
        }
        StatedCrs crs = StatedCrs.parse(gdal.text("GDALGetProjectionRef", dataset));
        Vertical vertical = crs.vertical();
        if (driver.equals("AIG") && Double.isNaN(vertical.unitM())) {
            vertical = source.beside("prj.adf")
                    .map(prj -> StatedCrs.parse(Sidecars.text(prj)).vertical())
                    .orElse(vertical);
        }
        return new RasterHeader(
                driver + " (GDAL)",
                gdal.integer("GDALGetRasterXSize", dataset),
                gdal.integer("GDALGetRasterYSize", dataset),
                Sidecars.geoTransform(terms.toArray(ValueLayout.JAVA_DOUBLE)),
                new StatedCrs(crs.definition(), vertical.withUnit(gdal.text("GDALGetRasterUnitType", band))),
                new Coding(
                        gdal.integer("GDALGetRasterDataType", band) == BYTE ? Coding.Kind.BYTES : Coding.Kind.NUMBERS,
                        noData,
                        gdal.real("GDALGetRasterScale", band, found),
                        gdal.real("GDALGetRasterOffset", band, found)),
                // These two decode the whole file for any read.
                driver.equals("USGSDEM") || driver.equals("SDTS")
                        ? RasterHeader.Access.STREAM
                        : RasterHeader.Access.WINDOWS,
                files(dataset, 0));
    }

    private MemorySegment onlyBand(MemorySegment dataset) {
        int bands = gdal.integer("GDALGetRasterCount", dataset);
        if (bands == 0) {
            throw new NotTerrainException(source, "It holds several rasters, or none. Save the elevation by itself.");
        }
        if (bands > 2
                || (bands == 2
                        && gdal.integer(
                                        "GDALGetRasterColorInterpretation",
                                        gdal.pointer("GDALGetRasterBand", dataset, 2))
                                != ALPHA_BAND)) {
            throw NotTerrainException.image(source, bands);
        }
        return gdal.pointer("GDALGetRasterBand", dataset, 1);
    }

    private void findPlaces(MemorySegment band) {
        for (String xml : gdal.texts(gdal.pointer("GDALGetMetadata", band, "vrt_sources"))) {
            Matcher place = PLACE.matcher(xml);
            if (place.find()) {
                double col = Double.parseDouble(place.group(1));
                double row = Double.parseDouble(place.group(2));
                places.add(new Cells(
                        (int) Math.round(col),
                        (int) Math.round(row),
                        (int) Math.round(col + Double.parseDouble(place.group(3))) - 1,
                        (int) Math.round(row + Double.parseDouble(place.group(4))) - 1));
            }
        }
    }

    /** The local files behind a dataset, through any VRTs that it names. */
    private List<Path> files(MemorySegment dataset, int depth) {
        MemorySegment list = gdal.pointer("GDALGetFileList", dataset);
        List<String> names = gdal.texts(list);
        gdal.run("CSLDestroy", list);
        Set<Path> files = new TreeSet<>();
        for (String name : names) {
            Path file = Path.of(name.replaceFirst("^(/vsi(g?zip|tar)/)+\\{?", "")
                    .replaceFirst("(?i)(\\.zip|\\.tar|\\.gz)\\}?/.*", "$1"));
            files.add(file);
            if (depth < DEEPEST_VRT
                    && !name.equals(names.getFirst())
                    && Source.of(file).extension().equals("vrt")) {
                try (Dataset inner = Dataset.open(Source.of(file), Dataset.RASTER)) {
                    files.addAll(files(inner.handle(), depth + 1));
                }
            }
        }
        return List.copyOf(files);
    }

    private boolean hasMask(MemorySegment band) {
        return (gdal.integer("GDALGetMaskFlags", band) & PER_DATASET_MASK) != 0;
    }

    @Override
    public RasterHeader header() {
        return header;
    }

    @Override
    public int blockRows() {
        return 256;
    }

    @Override
    public CellReader reader() {
        Dataset dataset = Dataset.open(source, Dataset.RASTER);
        opened.add(dataset);
        MemorySegment band = gdal.pointer("GDALGetRasterBand", dataset.handle(), 1);
        // GDAL makes a mask only of an alpha band of 8 or 16 bits.
        MemorySegment mask = gdal.integer("GDALGetRasterCount", dataset.handle()) == 2
                ? gdal.pointer("GDALGetRasterBand", dataset.handle(), 2)
                : hasMask(band) ? gdal.pointer("GDALGetMaskBand", band) : MemorySegment.NULL;
        return (cells, into) -> {
            readBand(band, cells, into);
            if (!Gdal.isNull(mask) || !places.isEmpty()) {
                blankInvalid(mask, cells, into);
            }
        };
    }

    private void blankInvalid(MemorySegment mask, Cells cells, float[] into) throws IOException {
        float[] valid = new float[cells.width() * cells.height()];
        if (Gdal.isNull(mask)) {
            for (Cells place : places) {
                Cells part = place.intersection(cells).shifted(-cells.col0(), -cells.row0());
                if (!part.isEmpty()) {
                    new ConstantRaster(1)
                            .read(part, valid, part.row0() * cells.width() + part.col0(), 1, cells.width());
                }
            }
        } else {
            readBand(mask, cells, valid);
        }
        for (int i = 0; i < valid.length; i++) {
            into[i] = valid[i] == 0 ? Float.NaN : into[i];
        }
    }

    private void readBand(MemorySegment band, Cells cells, float[] into) throws IOException {
        int width = cells.width();
        int height = cells.height();
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocate(ValueLayout.JAVA_FLOAT, (long) width * height);
            gdal.run("CPLErrorReset");
            int status = gdal.integer(
                    "GDALRasterIO",
                    band,
                    0,
                    cells.col0(),
                    cells.row0(),
                    width,
                    height,
                    buffer,
                    width,
                    height,
                    FLOAT32,
                    0,
                    0);
            if (status != 0 || gdal.integer("CPLGetLastErrorType") >= Gdal.FAILURE) {
                throw source.refusal("GDAL says: " + gdal.lastError()
                        + ". It and all that it names must be whole, "
                        + "local files: navshed reads nothing from the network.");
            }
            MemorySegment.copy(buffer, ValueLayout.JAVA_FLOAT, 0, into, 0, width * height);
        }
    }

    @Override
    public void close() {
        opened.forEach(Dataset::close);
    }
}
