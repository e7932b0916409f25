package navshed.internal.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Rule;
import org.junit.jupiter.api.Test;

class StudyChoicesTest extends FacilityTest {
    private Path study(String rules) {
        writeFarm("t.csv", turbine("T", 90, 2500, 40));
        areas("100 ft AGL");
        return write("study.toml", """
                format = 1
                range = "3km"
                beacon = { site = "40,-105", antenna_height = "14m" }
                terrain = { flat = "10m" }
                farm = { file = "t.csv", columns = { id = "id" } }
                facilities = { areas = "areas.geojson" }
                [rules]
                """ + rules);
    }

    @Test
    void aJurisdictionPicksTheRulesAndAnAcceptedOneLeavesTheVerdict() {
        StudySpec spec = (StudySpec) StudyFile.read(study("jurisdiction = \"us\"\naccept = [\"area@Low\"]"), false);
        assertThat(spec.criteria().rules()).extracting(Rule::text).containsExactly("faa-6820.10", "area");
        StudyResult result = StudyJob.run(spec, folder.resolve("cache"), new Workers(1), Feedback.NONE);
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(String.join(" ", result.findings())).contains("Accepted", "area at Low");
    }

    @Test
    void faultsNameTheirKeys() {
        assertThatThrownBy(() ->
                        StudyFile.read(study("apply = \"area\"\njurisdiction = \"eu\"\naccept = \"notise\""), false))
                .hasMessageContainingAll("does not go with apply", "not one of us, icao", "accept: 'notise'");
    }

    @Test
    void valuesComeAsWrittenWithPathsFromTheStudysFolder() {
        StudyValues values = StudyFile.values(study("apply = \"area\""), false);
        assertThat(values.all("range")).containsExactly("3km");
        assertThat(values.all("farm.columns.id")).containsExactly("id");
        assertThat(values.keys("existing")).isEmpty();
        assertThat(values.path(values.all("facilities.areas").getFirst())).isEqualTo(folder.resolve("areas.geojson"));
    }
}
