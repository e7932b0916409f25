package navshed.internal.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.api.Study;
import navshed.api.StudyResults;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.io.json.Fields;
import org.junit.jupiter.api.Test;

class FacilitySectionTest extends FacilityTest {
    private static final String STUDY =
            StudyFixture.STUDY.replaceFirst("rules = .*", "rules = { apply = [\"part77:notice\", \"area\"] }");

    private StudySpec read(String text) {
        return (StudySpec) StudyFile.read(write("s.toml", text), false);
    }

    @Test
    void aStudyJudgesItsFarmByAirportsAndAreasAndSaysWhatItLacks() throws IOException {
        airports();
        areas("100 ft AGL");
        farm(turbine("<b>", 90, 2500, 50), turbine("B", 270, 4500, 40));
        StudyResults results = Study.read(
                        write("s.toml", STUDY + "facilities = { airports = \"air\", areas = [\"areas.geojson\"] }\n"))
                .withCache(folder.resolve("cache"))
                .run();
        results.writeTo(folder.resolve("out"));
        assertThat(results.verdict()).isEqualTo("fail");
        assertThat(results.findings())
                .contains("Notice due: FAA notice, by 1 obstacle.", "Not supplied, and so not checked: radars.");
        assertThat(Written.rows(Files.readString(folder.resolve("out/screen.csv"))))
                .extracting(row -> row.joined("id", "facility", "verdict"))
                .containsExactly(
                        "<b> anywhere pass", "<b> XAIR fail", "<b> Low fail", "B anywhere pass", "B XAIR pass");
        assertThat(Written.json(Files.readString(folder.resolve("out/summary.json")))
                        .at("/screen/facilities/0/least_margin_m")
                        .asDouble())
                .isCloseTo(25 - 50, within(0.2));
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Limits by facility", "Airport XAIR, =Made-up Field", "List of areas")
                .doesNotContain("Exclusion radii");
    }

    @Test
    void aRuleNeedsItsListAndAListItsRule() {
        farm(turbine("A", 90, 2500, 50));
        radars("psr");
        assertThatThrownBy(() -> read(STUDY + "facilities = { radars = \"radars.csv\", areas = [] }\n"))
                .hasMessageContainingAll(
                        "part77:notice needs a list. Add airports", "area needs a list", "No rule is about these");
    }

    @Test
    void aListIsWrittenAsAStudyReadsIt() {
        farm(turbine("A", 90, 2500, 50));
        Path areas = areas("SFC");
        Fields written = StudyText.facilities(
                        new FacilityFiles(Optional.of(areas), List.of(), List.of(), List.of(areas)))
                .getFirst();
        assertThat(read(STUDY.replace("\"part77:notice\", ", "") + "[facilities]\n"
                                + written.texts().get("line"))
                        .facilities()
                        .areas())
                .containsExactly(areas);
        assertThat(written.texts().get("rules")).isEqualTo("[area]");
    }
}
