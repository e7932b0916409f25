package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import navshed.internal.io.files.Source;

/** An open GDAL dataset, for one thread. */
record Dataset(Gdal gdal, MemorySegment handle) implements AutoCloseable {
    static final int RASTER = 0x02;
    static final int VECTOR = 0x04;

    private static final int VERBOSE_ERRORS = 0x40;

    static Dataset open(Source source, int kind) {
        Gdal gdal = Gdal.requiredFor(source);
        String path = source.file().toAbsolutePath().toString();
        path = source.entry().isEmpty() ? path : "/vsizip/{" + path + "}/" + source.entry();
        path = source.isGzip() ? "/vsigzip/" + path : path;
        gdal.run("CPLErrorReset");
        MemorySegment none = MemorySegment.NULL;
        MemorySegment handle = gdal.pointer("GDALOpenEx", path, kind | VERBOSE_ERRORS, none, none, none);
        if (Gdal.isNull(handle)) {
            throw source.refusal(new IOException("GDAL says: " + gdal.lastError()));
        }
        return new Dataset(gdal, handle);
    }

    @Override
    public void close() {
        gdal.run("GDALClose", handle);
    }
}
