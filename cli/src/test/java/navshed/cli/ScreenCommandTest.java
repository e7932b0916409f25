package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ScreenCommandTest extends ServiceTest {
    private static final String DATA = ROOT.resolve("data").toString().replace(' ', '~');
    private static final String LISTS = " --airports " + DATA + "/jacksboro/airports --radars " + DATA
            + "/jacksboro/radars.csv --areas " + DATA + "/jacksboro/areas.geojson";

    @Test
    void theServiceGivesTheCommandsBytesOnAnyNumberOfThreads() throws IOException {
        serve(DEM + LISTS);
        HttpResponse<byte[]> answer =
                post("/v1/screen", Files.readAllBytes(ROOT.resolve("data/jacksboro/turbines.csv")));
        run("screen --threads 1 -o @s.csv --obstacles " + DATA + "/jacksboro/turbines.csv" + DEM + LISTS);
        assertThat(answer.body()).isEqualTo(bytes("s.csv"));
        assertThat(answer.headers().firstValue("Navshed-Verdict")).contains("fail");
        assertThat(answer.headers().firstValue("Navshed-Warnings").orElseThrow())
                .contains("Not supplied, and so not checked: navaids", "unconfirmed");
        run("zones --area 36.5,-84.3,36.6,-84.2 --rule area --obstacle-height 160m -o @z.geojson" + DEM + LISTS);
        assertThat(get("/v1/zones?area=36.5,-84.3,36.6,-84.2&rule=area&obstacle-height=160m")
                        .body())
                .isEqualTo(bytes("z.geojson"));
    }

    /** The study compares its 125 m turbines with tactical training, which goes down to 100 ft. */
    @Test
    void kingsvillesTurbinesReachIntoATacticalTrainingArea() throws IOException {
        Run run = attempt("screen --flat 10m --fail-on-violation --summary @t.csv --obstacles " + DATA
                + "/kingsville/turbines.csv --areas " + DATA + "/kingsville/low-flying.geojson");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.rows().subList(1, run.rows().size()))
                .hasSize(28)
                .allMatch(
                        row -> String.join(" ", List.of(row).subList(2, 7)).equals("area guidance 40.48 -94.52 fail"));
        assertThat(run.err())
                .contains("area at Made-up tactical training area", "not checked: navaids, airports, radars");
        assertThat(text("t.csv").lines().skip(1)).hasSize(28).allMatch(line -> line.contains(",fail,30.48,exact,"));
    }

    @Test
    void aListThatNoRuleUsesIsWarnedOfAndARuleWithoutItsListRefused() {
        String zones = "zones --flat 10m --site 36.5,-84.2 --range 1km --obstacle-height 50m -o @z.geojson --rule ";
        refused(zones + "nexrad", "nexrad needs a list of radars", "--radars");
        assertThat(run(zones + "area" + LISTS).err())
                .contains("--airports has no effect")
                .doesNotContain("--areas has");
    }

    /** Travis lies at 63.4 ft, and its outer horizontal surface 500 ft above that. */
    @Test
    void solanosTurbinesMeetTravisAndTheSacramentoRadar() throws IOException {
        Set<String> solano = realRows("data/turbines/uswtdb_california.csv").stream()
                .filter(row -> row[6].contains("Solano"))
                .map(row -> row[0])
                .collect(Collectors.toSet());
        List<String[]> rows = run("screen --dem " + real("data/dem/california-3sec") + " --obstacles "
                        + real("data/turbines/uswtdb_california.csv") + " --airports " + real("data/airports/nasr")
                        + " --radars " + real("data/radar/nexrad-stations.txt") + " --rule part77:surfaces nexrad")
                .rows();
        assertThat(rows.stream().filter(row -> row[1].equals("SUU")))
                .hasSize(86)
                .allMatch(row -> Math.abs(Double.parseDouble(row[4]) - 563.4 * 0.3048) < 0.01);
        assertThat(rows.stream()
                        .filter(row -> solano.contains(row[0])
                                && row[1].equals("KDAX")
                                && Double.parseDouble(row[10]) < 60_000))
                .hasSize(529);
    }
}
