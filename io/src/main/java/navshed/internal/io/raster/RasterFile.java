package navshed.internal.io.raster;

import java.io.IOException;
import navshed.internal.terrain.Cells;

/** An open raster. */
public interface RasterFile extends AutoCloseable {
    RasterHeader header();

    /** How many rows are stored together. Reading a multiple of it wastes nothing. */
    default int blockRows() {
        return 1;
    }

    /** A reader for one thread. It lasts until the file is closed. */
    CellReader reader() throws IOException;

    /** Called after the last read, to check what only the end of the file can show. */
    default void finish() throws IOException {}

    @Override
    void close() throws IOException;

    /** Reads cells. */
    interface CellReader {
        /** Gives the numbers as stored, row by row, within what {@link RasterHeader#access} allows. */
        void read(Cells cells, float[] into) throws IOException;
    }
}
