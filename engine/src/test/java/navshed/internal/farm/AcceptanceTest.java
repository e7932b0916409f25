package navshed.internal.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Frame;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every facility here is made up. */
class AcceptanceTest {
    private static final LimitSource FIELD = new LimitSource(LimitSource.Kind.AIRPORT, "XAIR", "Made-up Field");
    private static final LimitSource ALERT =
            new LimitSource(LimitSource.Kind.AREA, "A-12 MADE UP, XX", "", "ALERT", "");
    private static final Rule ANNEX = Rules.parse("annex14");

    private static Acceptance accepting(String... texts) {
        return Acceptance.of(Stream.of(texts).map(Accepted::parse).toList());
    }

    private static Limit limit(Rule rule, LimitSource source, Standing standing, Bound bound) {
        return new Limit(
                rule,
                source,
                standing,
                bound,
                Doubts.NONE,
                new Limit.Detail(1000, "surface", List.of(), Optional.empty(), false, Optional.empty()));
    }

    private static Judgement turbine(double groundM, Limit... limits) {
        Obstacle obstacle = new Obstacle("T", 1, Optional.of(new Xy(0, 0)), 100, Double.NaN, 30, "");
        return new Judgement(obstacle, Optional.of(new LatLon(40, -105)), groundM, false, List.of())
                .and(List.of(limits));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "area|true", "guidance|true", "AREA@a-12|true", "@A-12|true", "@a-12 made up, xx|true",
                        "area:Alert|true",
                "area:alert@A-12|true", "guidance@A-12|true", "notice|false", "nexrad|false", "nexrad@A-12|false",
                        "area@A-1|false",
                "area@A-123|false", "@A-12 MADE|false", "area:moa|false", "area:ale|false", "area:alert@A-13|false",
                        "@anywhere|false"
            })
    void anItemAcceptsOnlyWhatItNamesInFull(String text, boolean accepted) {
        assertThat(accepting(text).accepts(Rules.parse("area"), ALERT, Standing.GUIDANCE))
                .isEqualTo(accepted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "@",
                "area@",
                "area:",
                "area:@A-12",
                "notic",
                "part77",
                "notice,nexrad",
                "A-12",
                "all",
                "nexrd@X"
            })
    void whatIsMistypedIsRefused(String text) {
        assertThatThrownBy(() -> Accepted.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void aPlainFirstWordNamesNoArea() {
        assertThat(Accepted.names(new LimitSource(LimitSource.Kind.AREA, "North 2 MOA", "")))
                .containsExactly("north 2 moa");
        assertThat(Accepted.names(new LimitSource(LimitSource.Kind.AREA, "2 North", "")))
                .containsExactly("2 north");
    }

    @Test
    void aRuleMayHoldAnAtSignOrBeTheUsersOwn() {
        Rule fresnel = Rules.parse("fresnel:1700ft@25nmi");
        assertThat(Accepted.parse("fresnel:1700 ft@25nmi").suits(fresnel)).isTrue();
        assertThat(Accepted.parse("fresnel:1700ft@25nmi@XVO").facility()).contains("xvo");
        assertThat(Accepted.parse("fresnel:1800ft@25nmi").suits(fresnel)).isFalse();
        Rule own = Rules.frame("Notice", new Frame(0, 0, 0.02, 3000, 0, 0));
        assertThat(Accepted.parse("notice", List.of(own)).standing()).isEmpty();
    }

    @Test
    void guidanceTakesInABeaconsRuleOnlyWhereTheTablesCallItThat() {
        Rule faa = Rules.parse("faa-6820.10");
        assertThat(accepting("guidance").accepts(faa, FIELD, faa.standing())).isTrue();
        assertThat(accepting("guidance").byOwnStanding().accepts(faa, FIELD, faa.standing()))
                .isFalse();
    }

    @Test
    void anAcceptedLimitIsListedAndCountsInNothing() {
        Acceptance acceptance = accepting("area");
        Judgement one = turbine(
                        10,
                        limit(Rules.parse("area"), ALERT, Standing.GUIDANCE, Bound.exactly(30)),
                        limit(ANNEX, FIELD, Standing.OBSTRUCTION, Bound.exactly(120)))
                .accepting(acceptance);
        assertThat(one.verdict()).isEqualTo(Verdict.PASS);
        assertThat(one.tallestM()).isEqualTo(120);
        assertThat(one.whole().tallestM()).isEqualTo(30);
        Judgements all =
                new Judgements(List.of(one), List.of(), new NotChecked(List.of(), List.of(), List.of()), acceptance);
        assertThat(all.only(limit -> true).tallies())
                .extracting(tally -> tally.marked(tally.verdict().label()))
                .containsExactly("pass", "fail (accepted)");
        assertThat(all.whole().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void acceptingEverythingDoesNotMakeUnknownGroundPass() {
        Judgement one = turbine(Double.NaN, limit(ANNEX, FIELD, Standing.OBSTRUCTION, Bound.UNKNOWN))
                .accepting(accepting("annex14"));
        assertThat(one.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(one.tallestM()).isNaN();
    }

    /** A field that is listed twice gives two limits, which merge into one. */
    @ParameterizedTest
    @CsvSource({"guidance, 90", "obstruction, 60", "notice, 60", "annex14, Infinity"})
    void acceptingOnePartOfALimitLeavesTheOther(String text, double tallestM) {
        Limit advisory = limit(ANNEX, FIELD, Standing.GUIDANCE, Bound.exactly(60));
        Limit binding = limit(ANNEX, FIELD, Standing.OBSTRUCTION, Bound.exactly(90));
        assertThat(turbine(10, advisory, binding).accepting(accepting(text)).tallestM())
                .isEqualTo(tallestM);
        assertThat(turbine(10, binding, advisory, binding)
                        .accepting(accepting(text))
                        .tallestM())
                .isEqualTo(tallestM);
    }

    @Test
    void aRuleIsAcceptedWholeOnlyWithAllItsPartsAndFacilities() {
        assertThat(accepting("obstruction").acceptsAllOf(ANNEX)).isFalse();
        assertThat(accepting("annex14@anywhere", "area:alert").acceptsAllOf(ANNEX))
                .isFalse();
        assertThat(accepting("obstruction", "guidance").acceptsAllOf(ANNEX)).isTrue();
        assertThat(accepting("notice").acceptsAllOf(Rules.parse("part77:notice")))
                .isTrue();
    }

    @Test
    void eachJurisdictionKeepsItsOwnRulesAndTheUsersAreas() {
        List<Rule> rules = Stream.of(
                        "faa-6820.10 icao-015:cvor part77:notice annex14 eurocontrol:psr nexrad area".split(" ", -1))
                .map(Rules::parse)
                .toList();
        assertThat(Jurisdiction.parse("US").among(rules))
                .extracting(Rule::text)
                .containsExactly("faa-6820.10", "part77:notice", "nexrad", "area");
        assertThat(Jurisdiction.parse("icao").among(rules))
                .extracting(Rule::text)
                .containsExactly("icao-015:cvor", "annex14", "eurocontrol:psr", "area");
        assertThat(Jurisdiction.ANY.among(rules)).isEqualTo(rules);
    }

    @ParameterizedTest
    @CsvSource({
        "@SUU, AIRPORT, KSUU, true",
        "@ksuu, AIRPORT, KSUU, true",
        "@KSUU, AIRPORT, SUU, false",
        "@DAX, RADAR, KDAX, false",
        "@Y99, AIRPORT, KY99, false",
        "@HNL, AIRPORT, PHNL, false"
    })
    void anAirportAnswersToItsIdWithoutTheK(String text, LimitSource.Kind kind, String id, boolean suits) {
        assertThat(Accepted.parse(text).suits(new LimitSource(kind, id, ""))).isEqualTo(suits);
    }
}
