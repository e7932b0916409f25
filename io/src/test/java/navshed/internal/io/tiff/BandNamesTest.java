package navshed.internal.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.Affine;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.files.FolderTestBase;
import navshed.internal.io.files.PendingFile;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import org.junit.jupiter.api.Test;

/** A made-up raster of four cells, read back by gdalinfo. */
class BandNamesTest extends FolderTestBase {
    private record FourCells(Lattice lattice, int width, int height) implements ResultRaster<float[]> {
        @Override
        public Tiles<float[]> tiles() {
            return (col, row, values) -> {
                Arrays.fill(values, 99);
                System.arraycopy(
                        new float[] {1, 1, 3, 1, Float.POSITIVE_INFINITY, 0, Float.NaN, Float.NaN}, 0, values, 0, 8);
            };
        }
    }

    @Test
    void gdalShowsTheNamesAndTheStatisticsOfFiniteCells() throws IOException {
        assumeGdal();
        BandNames names = new BandNames(List.of(
                new BandNames.Band("height", List.of(), List.of()),
                new BandNames.Band(
                        "limit",
                        List.of("name", "rule"),
                        List.of(List.of("none", ""), List.of("A & <\u00c9>", "area")))));
        try (PendingFile file = new PendingFile(folder.resolve("t.tif"))) {
            GeoTiffWriter.write(
                    new FourCells(Lattice.lonLat(Affine.northUp(0, 0, 1, 1)), 4, 1),
                    Samples.PAIRS,
                    names,
                    Packing.NONE,
                    new CrsFacts("WGS 84", Double.NaN, Lattice.WGS_84),
                    new Workers(1),
                    Feedback.NONE,
                    file);
            file.commit();
        }
        write("t.tif.aux.xml", names.sidecar());
        assertThat(tool("gdalinfo t.tif"))
                .contains(
                        "Minimum=1.000, Maximum=3.000, Mean=2.000, StdDev=1.000",
                        "Description = height",
                        "1: A & <\u00c9>",
                        "VALUE_1=A & <\u00c9>",
                        "<F>area</F>");
    }
}
