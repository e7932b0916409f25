package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import navshed.cli.commands.AssessCommand;
import navshed.cli.commands.BearingErrorCommand;
import navshed.cli.commands.CoverageCommand;
import navshed.cli.commands.HorizonCommand;
import navshed.cli.commands.LosCommand;
import navshed.cli.commands.ScreenCommand;
import navshed.cli.commands.ViewshedCommand;
import navshed.cli.commands.ZonesCommand;
import navshed.cli.syntax.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

class OutputOptionsTest extends CommandLineTest {
    private static final String NAVAIDS =
            "ident,type,latitude_deg,longitude_deg\nAAA,VOR,36.56,-84.3\nBBB,VOR,36.6,-84.22\n";

    @ParameterizedTest
    @ValueSource(strings = {"viewshed --target-height 2m -o", "viewshed --mode height -o", "coverage -o"})
    void everyCompressionHoldsTheSameCellsOnAnyThreads(String command) throws IOException {
        assertSameCells(command + " @r.tif" + JACKSBORO + "--range 15km");
    }

    @Test
    void soDoBothBandsOfAnArea() throws IOException {
        write("nav.csv", NAVAIDS);
        assertSameCells("zones --area 36.5,-84.4,36.7,-84.1 --navaids @nav.csv --obstacle-height 100m --range 9km"
                + " --rule line-of-sight icao-015:dme -o @z.geojson --headroom @r.tif"
                + JACKSBORO.replaceFirst("--site \\S+", ""));
    }

    private void assertSameCells(String line) throws IOException {
        List<byte[]> cells = new ArrayList<>();
        for (String packing : List.of("none", "deflate", "zstd")) {
            run(line + " --threads 1 --compress " + packing);
            byte[] file = bytes("r.tif");
            run(line + " --threads 3 --compress " + packing);
            assertThat(Arrays.equals(file, bytes("r.tif"))).isTrue();
            assertThat(tool("gdalinfo @r.tif").contains("COMPRESSION=" + packing.toUpperCase(Locale.ROOT)))
                    .isEqualTo(!packing.equals("none"));
            tool("gdal_translate -q -of ENVI @r.tif @r.bin");
            cells.add(bytes("r.bin"));
        }
        assertThat(cells).allMatch(other -> Arrays.equals(other, cells.getFirst()));
    }

    @Test
    void simplifiedZonesAreUnderAThirdOfTheSizeAndLoseNoGround() {
        String line = "zones --dem " + real("data/dem/california-3sec") + " --site 38.24555902,-121.94507597"
                + " --antenna-height 14m --obstacle-height 125m --rule line-of-sight";
        Run exact = run(line);
        Run simple = run(line + " --simplify 100m");
        assertThat(simple.out().length()).isLessThan(exact.out().length() / 3);
        MultiPolygon zone = shape(features(simple.json(), "zone").getFirst());
        assertThat(zone.covers(shape(features(exact.json(), "zone").getFirst())))
                .isTrue();
        assertThat(shape(features(simple.json(), "envelope").getFirst()).covers(zone))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"coverage --altitude 2500ft, coverage", "viewshed --target-height 30m, visible"})
    void whatIsSeenOnlyShrinks(String command, String kind) {
        String line = command + JACKSBORO + "--range 8km";
        MultiPolygon exact = shape(features(run(line).json(), kind).getFirst());
        MultiPolygon simple =
                shape(features(run(line + " --simplify 60m").json(), kind).getFirst());
        assertThat(exact.covers(simple)).isTrue();
        assertThat(simple.getNumPoints()).isBetween(4, exact.getNumPoints() / 2);
    }

    @ParameterizedTest
    @CsvSource({"--simplify 30, no unit", "--compress lzw, zstd"})
    void badValuesAreRefused(String option, String words) {
        refused("zones --flat 0m --site 50,10 --obstacle-height 9m --rule faa-6820.10 " + option, words);
    }

    /** The service offers every option that is not marked as a path. */
    @Test
    void everyOptionWhoseHelpShowsAPathIsMarkedAsOne() {
        assertThat(Stream.of(
                                new ZonesCommand(),
                                new ViewshedCommand(),
                                new HorizonCommand(),
                                new CoverageCommand(),
                                new LosCommand(),
                                new AssessCommand(),
                                new ScreenCommand(),
                                new BearingErrorCommand())
                        .flatMap(command -> command.flags().stream()))
                .filteredOn(flag -> flag.label().matches("(FILE|PATH|DIR).*"))
                .isNotEmpty()
                .allMatch(Flag::namesAFile);
    }
}
