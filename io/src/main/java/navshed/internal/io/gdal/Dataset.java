package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.Source;
import navshed.internal.terrain.Cells;

/** An open GDAL dataset, for one thread. */
record Dataset(Gdal gdal, MemorySegment handle) implements AutoCloseable {
    static final int RASTER = 0x02;
    static final int VECTOR = 0x04;

    private static final int VERBOSE_ERRORS = 0x40;

    static Dataset open(Source source, int kind) {
        InputFiles.note(source.file());
        try {
            return open(Gdal.requiredFor(source), nameOf(source), kind, List.of());
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    /** Opens a dataset by GDAL's name for it. The kind is {@link #RASTER} or {@link #VECTOR}; options are KEY=VALUE. */
    static Dataset open(Gdal gdal, String name, int kind, List<String> options) throws IOException {
        MemorySegment none = MemorySegment.NULL;
        MemorySegment list = gdal.list(options);
        gdal.run("CPLErrorReset");
        MemorySegment handle = gdal.pointer("GDALOpenEx", name, kind | VERBOSE_ERRORS, none, list, none);
        gdal.run("CSLDestroy", list);
        if (Gdal.isNull(handle)) {
            throw new IOException("GDAL says: " + gdal.lastError());
        }
        return new Dataset(gdal, handle);
    }

    /** GDAL's name for a source, which reaches into a zip or gzip file. */
    static String nameOf(Source source) {
        String path = source.file().toAbsolutePath().toString();
        path = source.entry().isEmpty() ? path : "/vsizip/{" + path + "}/" + source.entry();
        return source.isGzip() ? "/vsigzip/" + path : path;
    }

    String name() {
        return gdal.text("GDALGetDescription", handle);
    }

    String driver() {
        return gdal.text("GDALGetDriverShortName", gdal.pointer("GDALGetDatasetDriver", handle));
    }

    Cells cells() {
        return Cells.sized(
                0, 0, gdal.integer("GDALGetRasterXSize", handle), gdal.integer("GDALGetRasterYSize", handle));
    }

    int bandCount() {
        return gdal.integer("GDALGetRasterCount", handle);
    }

    List<String> metadata(String domain) {
        return gdal.texts(gdal.pointer("GDALGetMetadata", handle, domain));
    }

    @Override
    public void close() {
        gdal.run("GDALClose", handle);
    }
}
