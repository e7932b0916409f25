package navshed.internal.analysis.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.api.BearingQuestion;
import navshed.api.BearingResult;
import navshed.api.Navshed;
import navshed.api.NavshedException;
import navshed.api.Site;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.farm.Tower;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;

/**
 * A made-up tower of 80 m stands 5 km north of a VOR on a flat Earth. At 25 nmi and 3,000 ft above the ground, a
 * separate calculation gives its echo as 0.002283 of the direct signal at 90 degrees, and 0.002462 at 30.
 */
class BearingErrorJobTest extends JobTest {
    private static final double AT_90_DEG = Math.toDegrees(0.002283);
    private static final double AT_30_DEG = Math.toDegrees(0.002462) / 2;
    private static final String SIZES = "hub height (m),tower base diameter (m),tower top diameter (m)";
    private static final BeaconSpec VOR =
            BEACON.withAntenna(5).over(new EffectiveEarth(1e9)).withDeclination(10, "given");

    private ObstacleFile towers(String name, String headings, String... rows) {
        return ObstacleFile.of(write(name, "id,lat,lon," + headings + "\n" + String.join("\n", rows) + "\n"));
    }

    private static String row(String id, double azimuthDeg, double distanceM, String sizes) {
        return id + "," + at(azimuthDeg, distanceM).latDeg() + ","
                + at(azimuthDeg, distanceM).lonDeg() + "," + sizes;
    }

    private static BearingRequest request(BeaconType type, Tower usual, double stepDeg, Double... radialsDeg) {
        return new BearingRequest(
                type,
                new BearingRequest.Flights(OptionalDouble.of(46_309), stepDeg, List.of(radialsDeg), List.of(924.4)),
                new BearingRequest.Sizes(usual, "a usual hub"),
                0.16,
                741);
    }

    private BearingErrorResult run(BearingRequest request, ObstacleFile proposed, ObstacleFile... existing) {
        return BearingErrorJob.run(
                new SiteRequest(BearingSignal.of(request.type(), VOR, Optional.empty()), OptionalDouble.empty()),
                proposed,
                Stream.of(existing).findFirst(),
                request,
                flat());
    }

    @Test
    void theTableGivesEachGroupTheBudgetAndTheBeat() {
        BearingErrorResult result = run(
                request(BeaconType.CVOR, Tower.UNSTATED, 30),
                towers("new.csv", SIZES, row("=A", 0, 5000, "80,4.2,2.4")),
                towers("old.csv", SIZES, row("B", 60, 5000, "80,4.2,2.4")));
        assertThat(Written.text(result, Format.CSV)).startsWith("azimuth_deg,rss_deg,bound_deg,status,");
        Written.Row east = Written.rows(result).get(3);
        assertThat(east.number("proposed_rss_deg")).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(east.number("existing_bound_deg")).isCloseTo(AT_30_DEG, withinPercentage(0.1));
        assertThat(east.number("rss_deg")).isCloseTo(Math.hypot(AT_90_DEG, AT_30_DEG), withinPercentage(0.1));
        assertThat(east.number("bound_deg")).isCloseTo(AT_90_DEG + AT_30_DEG, withinPercentage(0.1));
        assertThat(east.joined("azimuth_deg", "status", "rss_over_budget", "bound_over_budget", "beat"))
                .isEqualTo("90 ok false true true");
        assertThat(east.text("note"))
                .isEqualTo("The model is not checked against flight measurements. Assumed: a frequency of 113 MHz");
        List<Written.Row> ranking = Written.table(out -> BearingTables.writeRanking(Optional.of(result), out));
        assertThat(ranking)
                .extracting(one -> one.joined("id", "group"))
                .containsExactlyInAnyOrder("'=A proposed", "B existing");
        assertThat(ranking.getFirst().number("share_percent")).isCloseTo(50, within(0.01));
        JsonNode flight = Written.json(Written.text(result, Format.JSON)).at("/flights/0");
        assertThat(flight.at("/bound_over_budget").asBoolean()).isTrue();
        assertThat(flight.at("/quadrants/1/points").asInt()).isEqualTo(3);
        assertThat(Written.text(result, Format.SVG))
                .contains("Budget", "RSS, existing", "30 Hz beat", "not checked against flight measurements");
    }

    private BearingErrorResult orbit(Path dem, double orbitM, ObstacleFile farm) {
        BearingRequest request = new BearingRequest(
                BeaconType.CVOR,
                new BearingRequest.Flights(OptionalDouble.of(orbitM), 90, List.of(), List.of(600.0)),
                new BearingRequest.Sizes(Tower.UNSTATED, "a usual hub"),
                Double.NaN,
                0);
        BeaconSpec signal = BearingSignal.of(BeaconType.CVOR, VOR, Optional.empty());
        return BearingErrorJob.run(
                new SiteRequest(signal, OptionalDouble.of(4000)), farm, Optional.empty(), request, on(dem));
    }

    /** The crest is 195 m above the antenna at 2,221 m, so it hides 5 + 195 x 3000 / 2221 = 268 m at 3 km. */
    @Test
    void aRotorInViewIsCountedAndLeavesNoPointUnknown() {
        BearingErrorResult result =
                orbit(ridge(), 4500, towers("t.csv", "hub height (m),tip height (m)", row("A", 0, 3000, "250,300")));
        assertThat(Written.rows(result)).extracting(one -> one.text("status")).containsOnly("ok");
        assertThat(result.turbinesInWords()).contains("1 hidden by terrain, 0 unknown", "sees the rotor of 1");
        JsonNode json = Written.json(Written.text(result, Format.JSON));
        assertThat(json.at("/rotor_only_turbines").asInt()).isEqualTo(1);
        assertThat(json.at("/terrain_needed").isNull()).isTrue();
    }

    /** The ground is known to 0.03 degrees, or 3,331 m, north. The orbit's 4,500 m are slant, from 585 m below. */
    @Test
    void pointsThatLackTerrainSayHowMuchIsNeeded() {
        BearingErrorResult result = orbit(
                terrain((east, north) -> north > 30 ? VOID : 10),
                4500,
                towers("t.csv", SIZES, row("A", 225, 3000, "20,2,1")));
        TerrainNeed need = result.terrainNeed().orElseThrow();
        assertThat(need.fromM()).isCloseTo(3331, within(111.0));
        assertThat(need.toM()).isCloseTo(Math.sqrt(4500 * 4500 - 585 * 585), within(1.0));
        assertThat(need.tiles()).singleElement().asString().startsWith("N40W10");
        assertThat(result.unknownInWords()).anyMatch(line -> line.contains("4.46 km) from the antenna, in tile N40"));
    }

    /** The figures are the separate calculation's. */
    @Test
    void aDopplerVorsWorseReceiverLeads() {
        BearingErrorResult result = run(
                request(BeaconType.DVOR, Tower.UNSTATED, 90), towers("t.csv", SIZES, row("A", 0, 5000, "80,4.2,2.4")));
        Written.Row east = Written.rows(result).get(1);
        assertThat(east.number("rss_deg"))
                .isEqualTo(east.number("no_limiter_rss_deg"))
                .isCloseTo(0.0197922, withinPercentage(0.1));
        assertThat(east.number("limiter_rss_deg")).isCloseTo(0.0001164, withinPercentage(1));
        assertThat(Written.text(result, Format.SVG)).contains("RSS with a limiter");
    }

    @Test
    void usualSizesServeAFileOfPlacesAloneAndAreNamed() {
        BearingErrorResult result = run(
                request(BeaconType.CVOR, new Tower(80, 4.2, Double.NaN), 90, 80.0),
                towers("t.csv", "remark", row("A", 0, 5000, "made up")));
        List<Written.Row> rows = Written.rows(result);
        assertThat(rows.get(1).number("rss_deg")).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(rows.getLast().joined("flight", "azimuth_deg", "distance_m"))
                .isEqualTo("Radial 80 at 3033 ft 90 46309");
        assertThat(rows.getLast().number("rss_deg")).isCloseTo(AT_90_DEG, withinPercentage(0.2));
        assertThat(result.caveats().getLast())
                .contains("hub height 80 m for 1 turbine", "base diameter 4.2 m", "top diameter 3% of hub height");
        assertThat(Written.text(result, Format.SVG)).contains("Distance from the beacon", "Unknown");
    }

    @Test
    void aRowWithNoHubLeavesEveryPointUnknownAndOneOutOfRangeIsNamed() {
        BearingErrorResult result = run(
                request(BeaconType.CVOR, Tower.UNSTATED, 90),
                towers(
                        "t.csv",
                        SIZES,
                        row("A", 0, 5000, "80,4.2,2.4"),
                        row("B", 0, 9000, ",,"),
                        row("C", 0, 90_000, "80,,")));
        Written.Row east = Written.rows(result).get(1);
        assertThat(east.joined("rss_deg", "bound_deg", "status", "rss_over_budget"))
                .isEqualTo("  unknown-obstacle ");
        assertThat(east.number("rough_rss_deg")).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(warnings())
                .anyMatch(text -> text.contains("B (it has no hub height)") && text.contains("a usual hub"))
                .anyMatch(text -> text.contains("leaves out 1 row"));
        Worst worst = Worst.of(result.errors().flights().getFirst().points(), BearingErrors.AtPoint::both);
        assertThat(worst.inWords(worst.rss(), "")).isEqualTo("about 0.131 or more");
        assertThat(Written.json(result.summary())
                        .at("/flights/0/rss_over_budget")
                        .isNull())
                .isTrue();
        assertThat(result.turbinesInWords()).endsWith("1 computed, 0 hidden by terrain, 1 unknown.");
    }

    @Test
    void aRangeInsideTheOrbitLeavesOutDistantTurbinesAndStillFliesIt() {
        BearingRequest request = request(BeaconType.CVOR, Tower.UNSTATED, 90);
        BearingErrorResult result = BearingErrorJob.run(
                new SiteRequest(BearingSignal.of(request.type(), VOR, Optional.empty()), OptionalDouble.of(6000)),
                towers("t.csv", SIZES, row("A", 0, 5000, "80,4.2,2.4"), row("B", 0, 9000, ",,")),
                Optional.empty(),
                request,
                flat());
        assertThat(Written.rows(result).get(1).number("rss_deg")).isCloseTo(AT_90_DEG, withinPercentage(0.1));
        assertThat(warnings()).anyMatch(text -> text.contains("leaves out 1 row"));
    }

    @Test
    void aDiameterThatIsTakenFromTheOtherEndIsNamedAsSuch() {
        BearingErrorResult result = run(
                request(BeaconType.CVOR, Tower.UNSTATED, 90),
                towers("t.csv", SIZES, row("A", 0, 5000, "80,,6"), row("B", 0, 6000, "80,,2")));
        assertThat(result.caveats().getLast())
                .contains("5.5% of hub height for 1 turbine", "the same as at its other end for 1 turbine");
    }

    @Test
    void theSumReportsItsProgressWhateverTheWorkersWatch() {
        List<Long> totals = new CopyOnWriteArrayList<>();
        Feedback listener = new Feedback() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(String task, long done, long total) {
                totals.add(total);
            }
        };
        BearingRequest request = request(BeaconType.CVOR, Tower.UNSTATED, 0.1);
        BearingErrorJob.run(
                new SiteRequest(BearingSignal.of(request.type(), VOR, Optional.empty()), OptionalDouble.empty()),
                towers("t.csv", SIZES, row("A", 0, 5000, "80,4.2,2.4")),
                Optional.empty(),
                request,
                JobContext.of(
                        TerrainFiles.of(List.of()).replacedBy(List.of(), 10),
                        Workspace.of(folder, new Workers(1), listener)));
        assertThat(totals).filteredOn(total -> total > 1).hasSizeGreaterThan(5);
    }

    @Test
    void aTurbineInBothFilesIsWarnedOf() {
        ObstacleFile file = towers("t.csv", SIZES, row("A", 0, 5000, "80,4.2,2.4"));
        run(request(BeaconType.TACAN, Tower.UNSTATED, 90), file, file);
        assertThat(warnings()).containsExactly("t.csv and t.csv share 1 place, each of which is counted twice.");
    }

    @Test
    void whatCannotBeComputedIsRefused() {
        ObstacleFile tips = farm(turbine("A", 0, 5000, 120));
        BearingRequest request = request(BeaconType.CVOR, Tower.UNSTATED, 90);
        assertRefused(() -> run(request, tips), "t.csv gives no hub height", Setting.COLUMNS);
        assertRefused(() -> request(BeaconType.CVOR, new Tower(80, 45, Double.NaN), 90), "No tower is 45");
        assertRefused(() -> request(BeaconType.CVOR, new Tower(80, 2, 5), 90), "Swap the two");
        Double[] radialsDeg = IntStream.range(0, 101).mapToObj(i -> (double) i).toArray(Double[]::new);
        assertRefused(() -> run(request(BeaconType.CVOR, new Tower(80, 4, 2), 90, radialsDeg), tips), "Give fewer");
    }

    @Test
    void tablesOfNothingHaveOnlyTheirHeader() {
        assertThat(Written.table(out -> BearingTables.writePoints(Optional.empty(), out)))
                .isEmpty();
        assertThat(Written.table(out -> BearingTables.writeRanking(Optional.empty(), out)))
                .isEmpty();
    }

    @Test
    void theApiGivesTheSameFigures() {
        Path file = towers("t.csv", "remark", row("A", 0, 5000, "made up")).path();
        Navshed terrain =
                Navshed.builder().flatM(10).cache(folder.resolve("cache")).open();
        Site site = Site.at(40, -105).withAntennaHeightM(5).withKFactor(1e9).withDeclinationEastDeg(10);
        BearingQuestion bare = BearingQuestion.of("cvor", file, List.of(924.4));
        BearingResult result = terrain.bearingError(
                site,
                bare.withOrbitM(46_309)
                        .withAzimuthStepDeg(90)
                        .withRadialsDeg(List.of(80.0))
                        .withExisting(file)
                        .withHubHeightM(80)
                        .withTowerDiametersM(4.2, 2.4)
                        .withBudgetDeg(1)
                        .withSpeedMps(100));
        assertThat(result.points().get(1).boundDeg()).isCloseTo(2 * AT_90_DEG, withinPercentage(0.1));
        assertThat(result.ranking()).extracting(BearingResult.Share::share).containsExactly(0.5, 0.5);
        assertThat(List.of(result.toCsv(), result.toSvg(), result.caveats().getFirst()))
                .allMatch(text -> text.contains("not checked against flight measurements"));
        assertThat(result.warnings()).singleElement().asString().contains("counted twice");
        assertThatThrownBy(() -> terrain.bearingError(site, bare))
                .isInstanceOf(NavshedException.BadInput.class)
                .hasMessageContaining("withOrbitM");
        assertThatThrownBy(() -> terrain.bearingError(site, bare.withOrbitM(9000)))
                .hasMessageContaining("withHubHeightM");
    }
}
