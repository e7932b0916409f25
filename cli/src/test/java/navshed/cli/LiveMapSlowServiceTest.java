package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** No pass may be on screen for a state that has not been judged. The layouts are made up. */
class LiveMapSlowServiceTest extends BrowserTest {
    private static final String CARDS = "/v1/map/cards";

    /** At 4.45 km the rule allows about 94 m. */
    private static final String ONE = "id,lat,lon,height_m\nA,50.04,0,60\n";

    private StandIn standIn;

    private void openThroughAStandIn(String options, String link) throws Exception {
        serve(options);
        standIn = new StandIn(service.url());
        open(standIn.url() + link);
    }

    @AfterEach
    void closeStandIn() {
        if (standIn != null) {
            standIn.close();
        }
    }

    private static void assertNoPass() {
        assertThat(said("#results, .pin.turbine")).doesNotContain("✓", "to spare", "that passes");
        assertThat(texts(".pass, #profile svg, .pin[title*=Pass]")).isEmpty();
    }

    private void mendAndExpect(String verdict) throws InterruptedException {
        standIn.mend();
        settle();
        assertThat(said("#verdict")).isEqualTo(verdict);
        standIn.set(CARDS, StandIn.Fate.HELD);
    }

    @Test
    void everyKindOfChangeWithdrawsAPassUntilItsOwnAnswerComes() throws Exception {
        openThroughAStandIn("--flat 0m", ON_A_PLAIN);
        drop(ONE);
        click(".pin.pass");
        mendAndExpect(PASSES);

        type("#turbine-height", "70");
        assertNoPass();
        press(Keys.ENTER);
        await(() -> standIn.held() > 0);
        assertNoPass();
        mendAndExpect(PASSES);

        new Actions(browser)
                .clickAndHold(find(".pin.turbine"))
                .moveByOffset(8, 0)
                .moveByOffset(20, 0)
                .perform();
        await(() -> standIn.held() > 0);
        new Actions(browser).moveByOffset(0, 200).perform();
        // The pass for where it was arrives, and the call for where it is goes out.
        standIn.releaseNewest();
        await(() -> standIn.held() > 0);
        assertNoPass();
        new Actions(browser).release().perform();
        mendAndExpect(FAILS);

        click("#undo");
        assertThat(said("#verdict")).isEqualTo(PASSES);
        click(".leaflet-control-zoom-out");
        await(() -> texts(".leaflet-zoom-anim").isEmpty());
        new Actions(browser)
                .clickAndHold(find(".pin.beacon"))
                .moveByOffset(8, 0)
                .moveByOffset(8, 0)
                .perform();
        assertNoPass();
        new Actions(browser).release().perform();
        mendAndExpect(PASSES);
        type("[name=site]", "50.03,0");
        assertNoPass();
        press(Keys.ENTER);
        await(() -> standIn.held() > 0);
        assertNoPass();
        mendAndExpect(FAILS);
    }

    @Test
    void answersThatComeOutOfOrderOrSpoiltShowNoPass() throws Exception {
        openThroughAStandIn("--flat 0m", ON_A_PLAIN);
        drop(ONE + "B,50.04,0.01,300\n");
        click(".pin.pass");
        standIn.set(CARDS, StandIn.Fate.HELD);
        type("#turbine-height", "70" + Keys.ENTER);
        await(() -> standIn.held() == 2);
        type("#turbine-height", "200" + Keys.ENTER);
        await(() -> standIn.held() == 3);
        standIn.releaseNewest();
        await(() -> said("#verdict").equals(FAILS));
        mendAndExpect(FAILS);
        assertThat(texts(".pass")).isEmpty();

        for (StandIn.Fate fate : List.of(StandIn.Fate.REFUSED, StandIn.Fate.CUT_SHORT)) {
            standIn.set(CARDS, fate);
            enter("#turbine-height", "50");
            assertNoPass();
            assertThat(said("#verdict")).isEqualTo("– The layout is not judged");
            assertThat(said("#error")).containsAnyOf("status 502", "cut short");
        }
        standIn.mend();
        click("#retry");
        assertThat(said("#turbine-verdict")).isEqualTo("✓ Pass");

        standIn.set("/v1/layout", StandIn.Fate.HELD);
        beginDrop("next.csv", ONE);
        await(() -> standIn.held() > 0);
        assertNoPass();
    }

    @Test
    void theBaseMapComesFromThePagesOwnServerAndItsLossChangesNoVerdict() throws Exception {
        openThroughAStandIn(DEM, "/#" + BEACON + "&obstacle-height=100m&rule=faa-6820.10");
        await(() -> !texts(".leaflet-tile-loaded").isEmpty());
        assertThat(standIn.tiles()).isPositive();
        standIn.set("/v1/relief", StandIn.Fate.REFUSED);
        drop("id,lat,lon,height_m\nLow,36.54,-84.2,50\n");
        click(".leaflet-control-zoom-in");
        await(() -> said("#warnings").contains("relief could not be loaded"));
        assertThat(said("#verdict")).isEqualTo(PASSES);
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').every(one => "
                        + "one.name.includes(location.host))"))
                .isEqualTo(true);
    }
}
