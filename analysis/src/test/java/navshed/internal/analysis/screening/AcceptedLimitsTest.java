package navshed.internal.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Verdict;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptedLimitsTest extends FacilityTest {
    private ScreenResult screen(JobContext context, Jurisdiction jurisdiction, String accepted) {
        return ScreenJob.run(
                new ScreenJob.Request(
                        farm(turbine("T", 90, 2500, 40)),
                        List.of(),
                        AreaZonesJob.USUAL_TYPES,
                        spec -> spec,
                        0,
                        jurisdiction,
                        accepting(accepted)),
                context);
    }

    static Acceptance accepting(String texts) {
        return Acceptance.of(Stream.of(texts.split(" ", -1))
                .filter(text -> !text.isEmpty())
                .map(Accepted::parse)
                .toList());
    }

    /** Made-up areas over the turbine: two alert areas down to 100 ft, and a restricted one down to 140 ft. */
    private Path typedAreas() {
        String feature = """
                {"type": "Feature", "properties": {"name": "%s", "type": "%s", "floor": "%d ft AGL"},
                 "geometry": {"type": "Polygon",
                 "coordinates": [[[-105, 39], [-104, 39], [-104, 41], [-105, 41], [-105, 39]]]}}
                """;
        return write(
                "areas.geojson",
                "{\"type\": \"FeatureCollection\", \"features\": ["
                        + String.join(
                                ",",
                                feature.formatted("A-1 EAST", "ALERT", 100),
                                feature.formatted("A-1 WEST", "ALERT", 100),
                                feature.formatted("R-2 TOWN", "RESTRICTED", 140))
                        + "]}");
    }

    @Test
    void acceptedLimitsAreListedAndNoticeStaysDue() throws IOException {
        ScreenResult result = screen(among(flat(), airports(), typedAreas()), Jurisdiction.US, "notice area:alert");
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(Written.rows(result))
                .filteredOn(row -> row.text("verdict").equals("fail"))
                .extracting(row -> row.joined("facility", "accepted", "area_type"))
                .containsExactly("XAIR true ", "A-1 EAST true ALERT", "A-1 WEST true ALERT");
        assertThat(Written.table(result.tables()::writeObstacles)
                        .getFirst()
                        .joined("tallest_m", "governing_facility", "notice_due", "rules_not_applied", "accept"))
                .isEqualTo("42.67 R-2 TOWN true annex14 notice; area:alert");
        assertThat(Written.text(result, Format.GEOJSON)).contains("\"accept\"", "area at A-1 EAST");
        assertThat(Written.text(result, Format.SVG)).contains("pass, with accepted limits");
        assertThat(ScreenFindings.of(result.tables().text()))
                .anyMatch(sentence -> sentence.startsWith("Accepted"))
                .anyMatch(sentence -> sentence.contains("must be notified: 1"));
    }

    /** The horizontal surface is 150 ft above the field's 20 m, on ground at 10 m. */
    @Test
    void theSummaryGivesTheHeightOnceNoticeIsGiven() throws IOException {
        ScreenResult result = screen(among(flat(), airports()), Jurisdiction.US, "");
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Written.table(result.tables()::writeObstacles).getFirst().number("tallest_with_notice_m"))
                .isCloseTo(10 + 150 * FOOT_M, within(0.02));
        assertThat(ScreenFindings.ofHeight(result.tables().text()))
                .satisfiesExactly(
                        height -> assertThat(height).contains("notice apart: 55.7"),
                        notice -> assertThat(notice).contains("is a duty", "1 obstacle"));
    }

    @ParameterizedTest
    @CsvSource({
        "area@R-3, nearest in spelling is R-2",
        "@XAIT, nearest in spelling is XAIR",
        "area:alrt, 'alert, restricted'",
        "area@A-1, A-1 EAST; A-1 WEST",
        "area @R-2, Write area@R-2"
    })
    void aMistypedOrAmbiguousItemIsRefused(String accepted, String words) throws IOException {
        JobContext context = among(flat(), airports(), typedAreas(), radars("ssr"), navaids("XND,Far,NDB,40.1,-105,"));
        assertThatThrownBy(() -> screen(context, Jurisdiction.ANY, accepted))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({
        "nexrad, accepts nothing",
        "nexrad@KXXX, accepts nothing",
        "area:alert, accepts nothing",
        "@XND, accepts nothing",
        "faa-6820.10@anywhere, accepts nothing",
        "@XAIR, every facility with that id",
        "guidance, rules about beacons too",
        "part77:surfaces @XAIR, Write part77:surfaces@XAIR"
    })
    void anItemThatAcceptsNothingOrMayAcceptTooMuchIsWarnedOf(String accepted, String words) throws IOException {
        screen(
                among(flat(), airports(), navaids("XAIR,Made-up,VOR,40,-105,", "XND,Far,NDB,41,-105,")),
                Jurisdiction.ANY,
                accepted);
        assertThat(warnings()).anyMatch(warning -> warning.contains(words));
    }

    @Test
    void aJurisdictionSaysWhatItLeavesOutAndNeverLeavesNoRule() throws IOException {
        ScreenResult result =
                screen(among(flat(), airports(), radars("ssr"), navaids("XND,Near,NDB,40,-105,")), Jurisdiction.US, "");
        assertThat(Written.rows(result).getFirst().joined("not_checked", "rules_not_applied"))
                .isEqualTo("navaids, radars, areas icao-015:ndb, annex14, eurocontrol:ssr");
        assertThatThrownBy(() -> screen(among(flat(), radars("ssr")), Jurisdiction.US, ""))
                .hasMessageContaining("no rule that suits");
    }

    /** At 2.5 km the cone of 1.2 degrees allows 53 m. */
    @Test
    void anAssessmentKeepsTheSitingRuleWhenGuidanceIsAccepted() {
        FarmResult farm = AssessJob.run(
                around(5000),
                farm(turbine("low", 90, 2500, 40), turbine("high", 90, 2500, 60)),
                FarmResult.Settings.of(rules("faa-6820.10", "area")).accepting(accepting("guidance")),
                among(flat(), areas("100 ft AGL")));
        assertThat(Written.rows(farm))
                .extracting(row -> row.joined("verdict", "accepted_breaks"))
                .containsExactly("pass area at Low", "fail area at Low");
        assertThat(farm.tallies())
                .extracting(tally -> tally.marked(tally.failing() + ""))
                .containsExactly("1", "2 (accepted)");
        assertThat(FarmFindings.ofStandings(farm)).anyMatch(sentence -> sentence.contains("accepted for 2"));
        assertThat(FarmFindings.ofObstacles(farm)).contains("fails a rule that is not accepted", "Accepted");
    }
}
