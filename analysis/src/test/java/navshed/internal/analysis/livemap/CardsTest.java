package navshed.internal.analysis.livemap;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;
import org.junit.jupiter.api.Test;

/** Made-up turbines east of the made-up beacon, where a floor of 50 ft lies from 1.7 to 3.4 km. */
class CardsTest extends FacilityTest {
    private static final String VOR = "XVO,Made-up,VOR,40,-105,33";

    private static JudgedLayout screened(ObstacleFile file, JobContext context, String... accepted) {
        return JudgedLayout.of(ScreenJob.run(
                new ScreenJob.Request(
                        file,
                        List.of(),
                        List.of("VOR"),
                        spec -> spec,
                        0,
                        Jurisdiction.US,
                        Acceptance.of(Stream.of(accepted).map(Accepted::parse).toList())),
                context));
    }

    private FarmResult assessed(ObstacleFile file, JobContext context) {
        return AssessJob.run(around(6000), file, FarmResult.Settings.of(rules("faa-6820.10")), context);
    }

    @Test
    void aCardHasEveryBrokenLimitWithTheLowestFirst() {
        ObstacleFile file =
                farm(turbine("Tall", 90, 2000, 100), turbine("Low", 270, 4000, 40), turbine("Blank", 270, 3000, ""));
        JobContext context = among(flat(), navaids(VOR), areas("50 ft AGL"));
        JsonNode cards = Written.json(new Cards(screened(file, context)).fields());
        JsonNode limits = cards.at("/turbines/0/limits");
        assertThat(limits.findValuesAsText("facility")).containsExactly("Low", "XVO");
        assertThat(limits.findValuesAsText("standing")).containsOnly("Guidance");
        assertThat(limits.at("/0/allows/m").asDouble()).isEqualTo(15.2);
        assertThat(limits.at("/0/margin").toString()).isEqualTo("{\"m\":-84.8,\"ft\":-279}");
        assertThat(limits.at("/1/allows/m").asDouble()).isEqualTo(Math.floor(10 * faaHeadroomM(2000)) / 10);
        assertThat(cards.at("/turbines/1/margin/m").asDouble())
                .isEqualTo(Math.floor(10 * (faaHeadroomM(4000) - 40)) / 10);
        assertThat(cards.at("/turbines/2/margin").isNull()).isTrue();
        assertThat(cards.at("/turbines/2/note").asText()).contains("height is missing");
        assertThat(cards.get("not_checked").toString()).contains("airports", "radars", "instrument flight", "ICAO");

        JsonNode accepting = Written.json(new Cards(screened(file, context, "area")).fields());
        assertThat(accepting.at("/turbines/0/limits").findValuesAsText("accepted"))
                .containsExactly("false", "true");
    }

    @Test
    void aLimitThatIsOnlyBoundedSaysSo() {
        JobContext context = among(on(terrain((east, north) -> east == 10 ? VOID : 10)), radars("psr"));
        ScreenJob.Request request = new ScreenJob.Request(
                farm(turbine("Behind", 90, 3000, 100), turbine("Off", 90, 9000, 100)),
                List.of(),
                List.of(),
                spec -> spec,
                0);
        JsonNode cards = Written.json(new Cards(JudgedLayout.of(ScreenJob.run(request, context))).fields());
        assertThat(cards.at("/turbines/0/limits/0/allows_is").asText()).isEqualTo("at least");
        assertThat(cards.at("/turbines/0/limits/0/margin").isNull()).isTrue();
        assertThat(cards.at("/turbines/1/tallest").isNull()).isTrue();
        assertThat(cards.get("turbines").findValuesAsText("verdict")).containsOnly("unknown");
    }

    @Test
    void aFigureThatIsShownIsNeverOverTheLimitAndWithinAStepOfIt() {
        SplittableRandom random = new SplittableRandom(26);
        for (int i = 0; i < 2000; i++) {
            double metres = i % 2 == 0 ? random.nextDouble(-300, 700) : random.nextInt(-900, 2000) * FOOT_M;
            JsonNode shown = Written.json(requireNonNull(Cards.roundedDown(metres)));
            assertThat(shown.get("m").asDouble()).isBetween(metres - 0.1001, metres);
            double typedM = new BigDecimal(shown.get("ft").asText())
                    .multiply(new BigDecimal("0.3048"))
                    .doubleValue();
            assertThat(typedM).isBetween(metres - 0.3049, metres);
        }
    }

    @Test
    void theProfileFollowsTheConeFromTheBeaconWhetherListedOrNot() {
        ObstacleFile file = farm(turbine("A", 300, 4000, 100));
        for (JudgedLayout layout :
                List.of(JudgedLayout.of(assessed(file, flat())), screened(file, among(flat(), navaids(VOR))))) {
            JsonNode profile = Written.json(CeilingProfile.of(layout));
            assertThat(profile.get("distance_m").asDouble()).isCloseTo(4000, within(0.1));
            assertThat(profile.get("tip_m").asDouble()).isEqualTo(110);
            for (int i : List.of(30, 100, 159)) {
                assertThat(profile.at("/ceilings/0/elevations_m/" + i).asDouble())
                        .isCloseTo(
                                10
                                        + faaHeadroomM(
                                                profile.at("/distances_m/" + i).asDouble()),
                                within(0.02));
            }
        }
    }

    @Test
    void aCeilingEndsWithItsAreaAndUnknownGroundHasNoProfile() {
        JobContext context = among(on(terrain((east, north) -> 10)), areas("50 ft AGL"));
        JsonNode profile = Written.json(CeilingProfile.of(screened(farm(turbine("A", 90, 2500, 100)), context)));
        assertThat(profile.get("from").isNull()).isTrue();
        assertThat(profile.at("/ceilings/0/elevations_m/0").asText()).isEmpty();
        assertThat(profile.at("/ceilings/0/elevations_m/140").asDouble()).isEqualTo(25.24);
        JudgedLayout off = screened(farm(turbine("Off", 90, 9000, 100)), context);
        assertThatThrownBy(() -> CeilingProfile.of(off)).hasMessageContaining("ground and height are known");
    }

    @Test
    void aTurbineMovesOutOfTheConeOfABeaconThatIsInNoList() {
        ObstacleFile file = farm(turbine("A", 45, 2000, 50));
        Moves moves = MovesJob.run(new MovesJob.Request(Optional.empty(), 1000), assessed(file, flat()));
        assertThat(Written.rows(moves).getFirst().number("moved_m")).isCloseTo(faaRadiusM(50) - 2000 + 1, within(1.5));
    }
}
