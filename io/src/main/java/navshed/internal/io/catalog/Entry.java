package navshed.internal.io.catalog;

import java.nio.file.Path;
import java.util.List;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.RasterHeader;

/**
 * One raster that was found.
 *
 * @param files all that its cells and their meaning come from
 * @param stamp of those files, taken before the header was read
 * @param root the number of the path that it was found under
 * @param named whether the user named this very file, or an archive of nothing else
 */
public record Entry(Source source, RasterHeader header, List<Path> files, String stamp, int root, boolean named) {
    /** The same wherever the process runs. */
    public String key() {
        return keyOf(source);
    }

    static String keyOf(Source source) {
        return source.file().toAbsolutePath().normalize() + (source.entry().isEmpty() ? "" : "!" + source.entry());
    }
}
