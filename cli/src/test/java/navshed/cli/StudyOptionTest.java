package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import navshed.api.Facilities;
import navshed.api.Navshed;
import navshed.api.NavshedException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudyOptionTest extends ServiceTest {
    private static final String SITE = " --flat 10m --site 40,-105 --antenna-height 14m --range 4km ";

    /** A made-up turbine of 40 m, under the cone of 1.2 degrees and through a made-up floor. */
    @BeforeEach
    void writeStudy() throws IOException {
        write("t.csv", "id,lat,lon,tall\nT,40,-104.97,40\n");
        write("plain.csv", "id,lat,lon,height_m\nT,40,-104.97,40\n");
        write("areas.geojson", """
                {"type": "Feature", "properties": {"name": "A-1 LOW", "floor": "100 ft AGL"}, "geometry":
                {"type": "Polygon", "coordinates": [[[-104.971, 39], [-104, 39], [-104, 41], [-104.971, 41],
                [-104.971, 39]]]}}
                """);
        write("s.toml", """
                format = 1
                range = "4km"
                beacon = { site = "40,-105", antenna_height = "14m", elevation = "10m" }
                terrain = { flat = "10m" }
                farm = { file = "t.csv", columns = { height = "tall" }, height_unit = "m" }
                facilities = { areas = "areas.geojson" }
                [rules]
                apply = ["faa-6820.10", "area"]
                accept = ["area@A-1"]
                heights = ["50m"]
                """);
    }

    @Test
    void aStudyGivesWhatTheSameOptionsWould() {
        String typed = SITE + "--site-elevation 10m --areas @areas.geojson --rule faa-6820.10 area ";
        assertThat(run("assess --study @s.toml").out())
                .isEqualTo(run("assess --obstacles @plain.csv --accept area@A-1" + typed)
                        .out())
                .contains(",pass,");
        assertThat(run("zones --study @s.toml").out())
                .isEqualTo(run("zones --obstacle-height 50m" + typed).out());
        assertThat(run("dem sample --study @s.toml --at 40,-105").out()).isEqualTo("10\n");
        assertThat(run("dem fetch --study @s.toml --dry-run -o @tiles").out()).contains("N40");
    }

    @Test
    void whatIsTypedReplacesAValueWithAllThatDescribesIt() {
        assertThat(attempt("assess --study @s.toml --accept notice --fail-on-violation")
                        .status())
                .isEqualTo(3);
        assertThat(run("assess --study @s.toml --obstacles @plain.csv --flat 50m --site 40,-105.001 --json -o @a.csv")
                        .json()
                        .at("/summary/verdict")
                        .asText())
                .isEqualTo("pass");
    }

    @Test
    void screenSaysThatTheStudysBeaconIsNotJudged() throws IOException {
        Run run = run("screen --study @s.toml --fail-on-violation");
        assertThat(run.err()).contains("own beacon", "guidance (accepted)");
        assertThat(run("screen --study @s.toml --accept notice -o @s.csv --moves @m.csv")
                        .out())
                .contains("1 can move");
        assertThat(text("m.csv")).startsWith("id,lat,lon,moved_m,azimuth_deg,");
        refused("screen --study @s.toml --within @areas.geojson", "--moves");
        refused("screen --study @s.toml --faa-7460 @f.csv", "--airports");
    }

    @Test
    void aRuleThatNoOptionNamesIsNotDroppedInSilence() throws IOException {
        write("frame.toml", text("s.toml") + "[[frame]]\nname = \"mine\"\nslope = \"0.1deg\"\ncone_radius = \"4km\"\n");
        refused("assess --study @frame.toml", "mine", "navshed run");
        write("typo.toml", text("s.toml") + "acept = 1\n");
        refused("horizon --study @typo.toml", "acept");
    }

    @Test
    void theServiceAndJavaAcceptAsTheCommandDoes() throws IOException {
        serve(" --flat 10m --areas @areas.geojson");
        HttpResponse<byte[]> answer = post("/v1/screen?accept=area@A-1&jurisdiction=us", bytes("plain.csv"));
        assertThat(answer.headers().firstValue("Navshed-Verdict")).contains("pass");
        assertThat(post("/v1/screen?accept=area@A-2", bytes("plain.csv")).statusCode())
                .isEqualTo(400);
        assertThat(post("/v1/screen?study=s.toml", bytes("plain.csv")).statusCode())
                .isEqualTo(400);
        Facilities lists = Facilities.none()
                .withAreas(folder.resolve("areas.geojson"))
                .withAccepted("area@A-1")
                .withJurisdiction("us");
        Navshed terrain = Navshed.builder()
                .flatM(10)
                .cache(folder.resolve(".cache"))
                .open()
                .among(lists);
        assertThat(terrain.screen(folder.resolve("plain.csv"), List.of()).rows().getFirst())
                .containsEntry("accepted", true)
                .containsEntry("file_verdict", "pass");
        assertThatThrownBy(() -> lists.withAccepted("aera")).isInstanceOf(NavshedException.BadInput.class);
    }
}
