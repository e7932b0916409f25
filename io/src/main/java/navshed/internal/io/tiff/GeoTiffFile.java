package navshed.internal.io.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.Affine;
import navshed.internal.io.crs.GeoKeys;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.RandomBytes;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.Coding;
import navshed.internal.io.raster.HeightAxis;
import navshed.internal.io.raster.NotTerrainException;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.io.raster.SampleType;
import navshed.internal.io.raster.Sidecars;

/** Reads the first image of a GeoTIFF. */
public final class GeoTiffFile implements RasterFile {
    private static final int MOST_DIRECTORIES = 32;
    private static final int MASK = 4;

    private final RandomBytes bytes;
    private final RasterHeader header;
    private final Blocks blocks;

    private GeoTiffFile(RandomBytes bytes, RasterHeader header, Blocks blocks) {
        this.bytes = bytes;
        this.header = header;
        this.blocks = blocks;
    }

    public static boolean starts(byte[] head) {
        return Directory.starts(head);
    }

    /**
     * Opens a GeoTIFF. Empty if it is in a rare form that needs GDAL: with a mask, several bands, or another
     * compression or kind of number. Throws {@link NotTerrainException} for a picture or for one of navshed's results.
     */
    public static Optional<RasterFile> open(Source source) throws IOException {
        RandomBytes bytes = new RandomBytes(source);
        boolean kept = false;
        try {
            Directory directory = Directory.first(bytes);
            int bands = directory.integer(Tag.BANDS, 1);
            // Bands with names may be heights and their errors, so such a file is left to GDAL.
            if (bands > 2 && !directory.text(Tag.GDAL_METADATA).contains("role=\"description")) {
                throw NotTerrainException.image(source, bands);
            }
            if (directory.text(Tag.SOFTWARE).equals(GeoTiffWriter.SOFTWARE)) {
                throw new NotTerrainException(
                        source,
                        Message.of("It is a result that navshed wrote. Give ", Setting.DEM, " the terrain itself."));
            }
            int format = directory.integer(Tag.SAMPLE_FORMAT, 1);
            Optional<SampleType> type = SampleType.of(directory.integer(Tag.BITS, 1), format == 2, format == 3);
            Optional<Compression> compression = Compression.of(directory.integer(Tag.COMPRESSION, 1));
            if (bands > 1
                    || format > 4
                    || type.isEmpty()
                    || compression.isEmpty()
                    || directory.integer(Tag.FILL_ORDER, 1) != 1
                    || (compression.get() != Compression.NONE && Blocks.lacksLengths(directory))
                    || directory.text(Tag.GDAL_METADATA).contains("\"NODATA_VALUES\"")
                    || hasMask(source, directory)) {
                return Optional.empty();
            }
            RasterHeader header = readHeader(source, directory, type.get());
            RasterFile file =
                    new GeoTiffFile(bytes, header, new Blocks(bytes, directory, type.get(), compression.get()));
            kept = true;
            return Optional.of(file);
        } finally {
            if (!kept) {
                bytes.close();
            }
        }
    }

    /**
     * Where a TIFF says that it lies.
     *
     * @param placing from column and row, with cell centres at whole numbers, to map coordinates; empty if not stated
     */
    public record Georeference(Optional<Affine> placing, StatedCrs crs) {}

    /** Reads the tags of any TIFF, pictures included. Sidecars are not consulted. */
    public static Georeference georeference(Source source) throws IOException {
        try (RandomBytes bytes = new RandomBytes(source)) {
            return georeference(Directory.first(bytes));
        }
    }

    private static Georeference georeference(Directory directory) throws IOException {
        GeoKeys keys = GeoKeys.of(
                directory.integers(GeoKeys.DIRECTORY_TAG),
                directory.doubles(GeoKeys.DOUBLES_TAG),
                directory.text(GeoKeys.ASCII_TAG));
        return new Georeference(placing(directory, keys.pixelIsPoint()), keys.crs());
    }

    private static boolean hasMask(Source source, Directory first) throws IOException {
        Optional<Directory> directory = first.next();
        for (int i = 0; i < MOST_DIRECTORIES && directory.isPresent(); i++) {
            if ((directory.get().integer(Tag.SUBFILE_TYPE, 0) & MASK) != 0) {
                return true;
            }
            directory = directory.get().next();
        }
        return source.beside(source.fileName() + ".msk").isPresent();
    }

    private static RasterHeader readHeader(Source source, Directory directory, SampleType type) throws IOException {
        Georeference own = georeference(directory);
        StatedCrs crs = own.crs();
        crs = crs.definition().isEmpty() ? Sidecars.crs(source) : crs;
        Sidecars.Corrections corrections = Sidecars.corrections(source);
        Optional<Affine> placing = own.placing().or(corrections::placing);
        placing = placing.isPresent() ? placing : Sidecars.worldFile(source, "tfw", "tifw", "tiffw", "wld");
        String metadata = directory.text(Tag.GDAL_METADATA);
        String noData = directory.text(Tag.GDAL_NO_DATA);
        // With a vertical system, GDAL keeps the scale and offset in the third terms of the georeferencing.
        double[] scale = directory.doubles(Tag.PIXEL_SCALE);
        double[] tie = directory.doubles(Tag.TIE_POINTS);
        boolean scaledInZ =
                !crs.vertical().equals(Vertical.UNSTATED) && scale.length > 2 && scale[2] != 0 && tie.length == 6;
        RasterHeader stated = new RasterHeader(
                "GeoTIFF",
                directory.integer(Tag.WIDTH, 0),
                directory.integer(Tag.HEIGHT, 0),
                placing.orElseThrow(() -> NotTerrainException.unplaced(source)),
                // GDAL writes a GeoTIFF's unit inside it, so one that is saved beside it is the user's correction.
                new StatedCrs(crs.definition(), crs.vertical().withUnit(corrections.unitName())),
                new Coding(
                        type.kind(),
                        noData.isBlank() ? Double.NaN : Sidecars.number(source, noData),
                        item(metadata, "scale")
                                .map(text -> Sidecars.number(source, text))
                                .orElse(scaledInZ ? scale[2] : 1),
                        item(metadata, "offset")
                                .map(text -> Sidecars.number(source, text))
                                .orElse(scaledInZ ? tie[5] - tie[2] * scale[2] : 0)),
                directory.has(Tag.TILE_WIDTH) ? RasterHeader.Access.WINDOWS : RasterHeader.Access.ROWS,
                List.of());
        RasterHeader header = HeightAxis.ofGeoKeys(
                        directory.integers(GeoKeys.DIRECTORY_TAG), directory.text(GeoKeys.ASCII_TAG))
                .withUnit(item(metadata, "unittype").orElse(""))
                .corrected(stated, source);
        return Blocks.lacksLengths(directory)
                ? header.with(header.crs(), header.coding().revised("lengths"))
                : header;
    }

    private static Optional<Affine> placing(Directory directory, boolean pixelIsPoint) throws IOException {
        double[] scale = directory.doubles(Tag.PIXEL_SCALE);
        double[] tie = directory.doubles(Tag.TIE_POINTS);
        double[] matrix = directory.doubles(Tag.TRANSFORMATION);
        double centre = pixelIsPoint ? 0 : 0.5;
        if (scale.length >= 2 && tie.length >= 6 && scale[0] != 0 && scale[1] != 0) {
            // GDAL reads a negative scale in y as north-up too, since most files that have one mean that.
            return Optional.of(Affine.northUp(tie[3], tie[4], scale[0], Math.abs(scale[1]))
                    .from(centre - tie[0], centre - tie[1]));
        }
        return matrix.length == 16
                ? Optional.of(new Affine(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5])
                        .from(centre, centre))
                : Optional.empty();
    }

    private static Optional<String> item(String metadata, String role) {
        if (!metadata.contains("role=\"" + role)) {
            return Optional.empty();
        }
        Matcher match = Pattern.compile("role=\"" + role + "\"[^>]*>([^<]*)<").matcher(metadata);
        return match.find()
                ? Optional.of(new String(match.group(1).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    @Override
    public RasterHeader header() {
        return header;
    }

    @Override
    public int blockRows() {
        return blocks.blockHeight();
    }

    @Override
    public CellReader reader() {
        return blocks.reader();
    }

    @Override
    public void finish() throws IOException {
        bytes.verify((long) Double.BYTES * header.width() * header.height());
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
