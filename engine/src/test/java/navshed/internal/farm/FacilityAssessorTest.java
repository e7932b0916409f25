package navshed.internal.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.Setting;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.MadeUpSurroundings;
import navshed.internal.facilities.Radar;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.VerticalError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up facilities on a smooth Earth at 10 m. A radar stands at the site, with its antenna at 40 m. */
class FacilityAssessorTest {
    private static final Facility.Antenna ANTENNA = new Facility.Antenna(40, Double.NaN);

    private static MadeUpSurroundings smooth(Radar... radars) {
        return new MadeUpSurroundings(List.of(radars), List.of(), Optional.empty());
    }

    private static MadeUpSurroundings under(double floorM, boolean aboveGround) {
        return new MadeUpSurroundings(
                List.of(),
                List.of(new FlightArea(
                        "A",
                        MadeUpSurroundings.square(0, 0, 500),
                        floorM,
                        aboveGround,
                        Double.isNaN(floorM) ? "no floor" : "")),
                Optional.empty());
    }

    /** The usual parabolas for a beam, and for the shadow of the Earth. */
    private static double limitM(double angleDeg, double distanceM) {
        double pastHorizonM = Math.max(0, distanceM - Math.sqrt(2 * Hills.RADIUS_M * 30));
        double beamM =
                30 + distanceM * Math.tan(Math.toRadians(angleDeg)) + distanceM * distanceM / (2 * Hills.RADIUS_M);
        return Math.max(pastHorizonM * pastHorizonM / (2 * Hills.RADIUS_M), Double.isNaN(angleDeg) ? 0 : beamM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        nexrad          | 3900  | 5   | -90   | no-build zone
        nexrad          | 20000 | 50  | 0.025 |
        nexrad          | 20000 | 200 | 0.025 | consultation zone
        nexrad          | 20000 | 220 | 0.025 | mitigation zone, consultation zone
        nexrad          | 40000 | 200 | 0.025 | notification zone
        nexrad          | 40000 | 430 | 0.025 | consultation zone, notification zone
        nexrad          | 70000 | 120 | NaN   |
        nexrad          | 70000 | 140 | NaN   | notification zone
        eurocontrol:psr | 490   | 5   | NaN   | zone 1, no turbines
        eurocontrol:psr | 14900 | 5   | NaN   | zone 2, detailed assessment
        eurocontrol:psr | 15100 | 5   | NaN   | zone 3, simple assessment
        eurocontrol:psr | 70000 | 120 | NaN   |
        eurocontrol:ssr | 15900 | 5   | NaN   | zone 2, detailed assessment
        """)
    void aRadarsZonesFollowDistanceAndSight(
            String rule, double distanceM, double heightM, double angleDeg, String zones) {
        Judgement one = smooth(MadeUpSurroundings.radar(0, ANTENNA)).judge(rule, new Xy(distanceM, 0), 10, heightM, 0);
        Limit finding = one.limits().getFirst();
        assertThat(finding.height().settlingM(heightM)).isCloseTo(limitM(angleDeg, distanceM), within(0.1));
        assertThat(String.join(", ", finding.detail().breaks())).isEqualTo(zones == null ? "" : zones);
        assertThat(one.verdict()).isEqualTo(zones == null ? Verdict.PASS : Verdict.FAIL);
        assertThat(finding.rule().caveat()).contains("unconfirmed");
    }

    @ParameterizedTest
    @CsvSource({
        "eurocontrol:ssr, 16100, NaN, 0",
        "eurocontrol:psr, 112000, 111000, 0",
        "eurocontrol:psr, 112000, NaN, 1",
        "eurocontrol:psr, 464000, NaN, 0",
        "eurocontrol:psr, 112000, 120000, 1",
        "eurocontrol:psr, 16000, 9000, 0",
        "nexrad, 231000, NaN, 0",
        "nexrad, 231000, 250000, 1"
    })
    void aRadarReachesToItsRange(String rule, double distanceM, double rangeM, int findings) {
        Radar radar = new Radar("R", "", Set.of(), MadeUp.SITE, ANTENNA, rangeM, Double.NaN);
        assertThat(smooth(radar).judge(rule, new Xy(distanceM, 0), 10, 200, 0).limits())
                .hasSize(findings);
    }

    @Test
    void aLowerScanAndAnAntennaOnTheTerrainAreUsed() {
        Radar radar = new Radar("R", "", Set.of(), MadeUp.SITE, new Facility.Antenna(Double.NaN, 30), Double.NaN, 0.4);
        assertThat(smooth(radar).judge("nexrad", new Xy(20_000, 0), 10, 200, 0).tallestM())
                .isCloseTo(limitM(-0.075, 20_000), within(0.1));
    }

    @Test
    void aRuleTakesTheRadarsOfItsKindOrElseAllWithANote() {
        Radar weather = MadeUpSurroundings.radar(0, ANTENNA, Radar.Kind.NEXRAD);
        Radar primary = MadeUpSurroundings.radar(900, ANTENNA, Radar.Kind.PRIMARY);
        Xy place = new Xy(5000, 0);
        assertThat(smooth(weather, primary)
                        .judge("eurocontrol:psr", place, 10, 100, 0)
                        .limits())
                .singleElement()
                .satisfies(finding -> assertThat(finding.detail().distanceM()).isCloseTo(4100, within(0.1)));
        assertThat(smooth(weather)
                        .judge("eurocontrol:ssr", place, 10, 100, 0)
                        .limits()
                        .getFirst()
                        .assumed()
                        .toString())
                .contains("not listed as a secondary");
        assertThat(Rules.about(Setting.RADARS, smooth(weather, primary)))
                .extracting(Rule::text)
                .containsExactly("eurocontrol:psr", "nexrad");
    }

    @ParameterizedTest
    @CsvSource({"NaN, antenna is unknown", "9, is not above the terrain"})
    void whatARadarWithNoSoundAntennaSeesIsUnknown(double antennaM, String why) {
        Judgement one = smooth(MadeUpSurroundings.radar(0, new Facility.Antenna(antennaM, Double.NaN)))
                .judge("nexrad", new Xy(5000, 0), 10, 100, 0);
        assertThat(one.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(one.limits().getFirst().height().settlingM(100)).isNaN();
        assertThat(one.limits().getFirst().doubts().toString()).contains(why);
    }

    @ParameterizedTest
    @CsvSource({
        "100, true,  10,  100,   0, PASS",
        "100, true,  0.1, 100.1, 0, FAIL",
        "100, true,  10,  99,    5, PASS",
        "100, false, 10,  89,    0, PASS",
        "100, false, 10,  89,    5, UNKNOWN",
        "100, false, 10,  91,    5, FAIL",
        "100, false, -8,  104,   0, UNKNOWN",
        "100, false, -8,  109,   0, FAIL",
        "100, true,  -8,  99,    0, PASS",
        "100, true,  NaN, 50,    0, UNKNOWN",
        "100, true,  NaN, 150,   0, FAIL",
        "100, false, NaN, 150,   0, UNKNOWN",
        "100, true,  10,  NaN,   0, UNKNOWN",
        "NaN, true,  10,  1,     0, UNKNOWN"
    })
    void aFloorPassesOnlyWhatIsSurelyUnderIt(
            double floorM, boolean aboveGround, double groundM, double heightM, double errorM, Verdict expected) {
        assertThat(under(floorM, aboveGround)
                        .judge("area", new Xy(0, 0), groundM, heightM, errorM)
                        .verdict())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"part77:notice, 200", "part77:obstruction, 499"})
    void aTipOfExactlyTheLimitPassesOnAnyGround(String rule, double feet) {
        for (double groundM = 0.1; groundM < 3000; groundM *= 1.7) {
            assertThat(smooth().judge(rule, new Xy(0, 0), groundM, feet * 0.3048, 0)
                            .verdict())
                    .isEqualTo(Verdict.PASS);
            assertThat(smooth().judge(rule, new Xy(0, 0), groundM, feet * 0.3048 + 0.001, 0)
                            .verdict())
                    .isEqualTo(Verdict.FAIL);
        }
    }

    @Test
    void anAssessmentTakesTheLowerOfTheBeaconsLimitAndTheFacilities() {
        Judgement screened = under(Double.NaN, true).judge("area", new Xy(300, 0), 10, 50, 0);
        Assessor.Criteria criteria = new Assessor.Criteria(
                Rules.aboutBeacon(List.of(Rules.parse("angle:45deg"))), false, VerticalError.NONE);
        Judgement one = new Assessor(LimitSource.ANYWHERE, MadeUp.beacon(10, 14), MadeUp.flat(1000, 10), criteria)
                .assess(List.of(screened.obstacle()), MadeUp.ONE_THREAD)
                .getFirst()
                .and(screened.limits())
                .judgement();
        assertThat(one.limits())
                .extracting(limit -> one.verdict(limit.height()))
                .containsExactly(Verdict.PASS, Verdict.UNKNOWN);
        assertThat(one.headroomM()).isNaN();
        assertThat(one.notes().toString()).isEqualTo("A: no floor");
    }
}
