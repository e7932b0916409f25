package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The map with no beacon, among Jacksboro's made-up facilities. */
class LiveMapListsTest extends BrowserTest {
    private static final Path DATA = ROOT.resolve("data/jacksboro");
    private static final String LISTS = Stream.of("navaids.csv", "airports", "areas.geojson")
            .map(name -> " --" + name.replaceFirst("\\..*", "") + " "
                    + DATA.resolve(name).toString().replace(' ', '~'))
            .collect(Collectors.joining());

    @Test
    void aLayoutIsScreenedMendedAndTakenAwayAsAStudy() throws Exception {
        serve(DEM + LISTS);
        open(service.url());
        click("[name=jurisdiction] [value=us]");
        drop(Files.readString(DATA.resolve("turbines.csv")));
        assertThat(said("#totals")).isEqualTo("✕\u00a012\u00a0fail");
        assertThat(said("#doubts")).contains("Not checked: radars");
        click("[name=accept][value=notice]");
        await(() -> texts(".facility b").containsAll(List.of("JKB", "Made-up low-flying area")));
        click("#rows button");
        theCardListsWhatScreenDoes();
        theGroundIsShownInThreeWays();

        click("#find-move");
        click("#make-move");
        assertThat(said("#turbine-verdict")).isEqualTo("✓ Pass");
        click("#close-turbine");
        click("#rows tr.fail:nth-child(2) button");
        enter("#turbine-rotor", "20");
        String tallest = said("#turbine-margin");
        for (String figure :
                List.of(tallest.replaceAll(".*: (.*) \\(.*", "$1"), tallest.replaceAll(".*\\((.*)\\).*", "$1"))) {
            enter("#turbine-height", figure);
            assertThat(said("#turbine-verdict")).as(tallest).isEqualTo("✓ Pass");
        }
        int failing = texts("#rows tr.fail").size();
        download("#get-study");
        assertThat(run("run @saved/study.toml -o @results").out())
                .contains("Of 12 obstacles, " + failing + " fail, " + (12 - failing) + " pass");

        click("#tallies summary");
        click("#tallies tr.fail button");
        assertThat(said("#doubts")).contains("notice; faa-6820.10@JKB");
    }

    private void theCardListsWhatScreenDoes() throws IOException {
        write("t02.csv", "id,lat,lon,height_m,rotor_m\nT02,36.55667,-84.24167,125,90\n");
        List<String[]> broken = run("screen" + DEM + LISTS + " --obstacles @t02.csv --jurisdiction us --accept notice")
                .out()
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[6].equals("fail"))
                .toList();
        List<String> lines = texts("#limits .fail, #limits .accepted");
        assertThat(said("#turbine-name")).isEqualTo("T02");
        assertThat(lines).hasSameSizeAs(broken).hasSize(3);
        for (String[] cells : broken) {
            String excess = new BigDecimal(cells[5])
                    .negate()
                    .setScale(1, RoundingMode.CEILING)
                    .stripTrailingZeros()
                    .toPlainString();
            assertThat(lines)
                    .anySatisfy(line -> assertThat(line)
                            .containsIgnoringCase(cells[1])
                            .containsIgnoringCase(cells[3])
                            .contains(excess + " m ("));
        }
        assertThat(texts("#profile .ceiling")).hasSize(2);
    }

    private void theGroundIsShownInThreeWays() throws Exception {
        assertThat(texts("#legend .step")).contains("No height", "From 150 m (492 ft)", "Unknown");
        assertThat(find(".heights").getDomProperty("naturalWidth")).isNotEqualTo("0");
        photograph("lists");
        click("[name=shade] [value=buildable]");
        assertThat(texts("#legend li")).contains("Buildable for 150 m");
        click("[name=shade] [value=limits]");
        assertThat(said("#legend"))
                .contains("XMUF (Made-up Field): FAA airport surfaces. Obstruction")
                .doesNotContain("forbid");
    }
}
