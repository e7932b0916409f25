package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The map around one beacon, on real terrain. */
class LiveMapTest extends BrowserTest {
    private static final String MARKUP = "<img src=x onerror=document.title='ran'>";

    /**
     * Made up: one beside the beacon, one far down the valley, one off the terrain, and one whose hub is above its tip.
     */
    private static final String LAYOUT = "id,lat,lon,height_m,hub_height_m\n" + MARKUP
            + ",36.5950,-84.2500,700,\n=Low,36.5400,-84.2000,50,\nOff,36.5858,-84.6,50,\nOdd,36.5500,-84.2100,50,90\n";

    @Test
    void aUserPicksABeaconDropsALayoutDragsATurbineAndTakesItAllAway() throws Exception {
        write(
                "nav.csv",
                "ident,type,latitude_deg,longitude_deg,frequency_khz,name\nAAA,VOR,36.5858,-84.2667,112000," + MARKUP
                        + "\n");
        serve(DEM + " --navaids @nav.csv");
        open(service.url());
        click("[name=against][value=beacon]");
        click("option[value=AAA]");
        enter("[name=antenna-height]", "14m");
        click("[name=headroom]");
        assertThat(texts("#legend li"))
                .anyMatch(line -> line.contains("150 m breaks it"))
                .anyMatch(line -> line.startsWith("Unknown, not clear"))
                .contains("From 300 m (984 ft)");
        drop(LAYOUT);
        assertThat(texts("#rows td:nth-child(1)")).containsExactly(MARKUP, "Off", "Odd", "=Low");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✕ Fail", "? Unknown", "? Unknown", "✓ Pass");
        assertThat(said("#verdict")).isEqualTo(FAILS);
        assertThat(texts(".pin.turbine")).containsExactly("✕", "✓", "?", "?");
        dragTheFailingTurbineAway();
        assertThat(said("#verdict")).isEqualTo(UNKNOWN);
        photograph("laptop");
        List<String> table = texts("#rows td");
        theStudyGivesWhatIsOnScreen();

        click("#share");
        String link = valueOf("#link");
        resize(390, 844);
        open(link);
        assertThat(texts("#rows td")).isEqualTo(table);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        photograph("phone");
        assertThat(browser.getTitle()).isEqualTo("navshed");
    }

    /** The card and the profile must follow while the button is still down. */
    private void dragTheFailingTurbineAway() throws InterruptedException {
        click(".pin.fail");
        assertThat(said("#limits")).contains("AAA: FAA 1.2° siting rule", "too tall", "Siting rule");
        new Actions(browser)
                .clickAndHold(find(".pin.fail"))
                .moveByOffset(15, -5)
                .moveByOffset(65, -15)
                .perform();
        await(() -> said("#turbine h2").equals(MARKUP + " ✓ Pass")
                && texts("#profile .ceiling").size() == 1);
        new Actions(browser).release().perform();
        settle();
    }

    private void theStudyGivesWhatIsOnScreen() throws IOException, InterruptedException {
        download("#get-zones");
        download("#get-verdicts");
        assertThat(text(download("#get-study").getLast())).contains("\"'=Low\",36.54,-84.2,50");
        run("run @saved/study.toml -o @results");
        assertThat(parse(text("results/zones.geojson"))
                        .get("features")
                        .equals(parse(text("saved/zones.geojson")).get("features")))
                .isTrue();
        JsonNode judged = parse(text("results/obstacles.geojson")).get("features");
        assertThat(judged.findValuesAsText("verdict")).containsExactly("pass", "pass", "unknown", "unknown");
        assertThat(judged.findValues("margin_m"))
                .isEqualTo(parse(text("saved/turbines.geojson")).get("features").findValues("margin_m"));
        double marginM = judged.at("/0/properties/margin_m").asDouble();
        assertThat(Double.parseDouble(said("#rows .selected td:nth-child(3)").replace(" m", "")))
                .isBetween(marginM - 0.11, marginM + 0.01);
    }

    @Test
    void aBeaconIsClickedInBehindATokenAndATurbineKeepsItsHeightAsItMoves() throws Exception {
        serve(DEM + " --token made-up");
        open(service.url());
        find("#token").sendKeys("made-up", Keys.ENTER);
        await(() -> said("#status").equals("Click the map to place the beacon"));
        click("#map");
        assertThat(valueOf("[name=site]")).matches("36\\.\\d{6},-84\\.\\d{6}");
        click("#add");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✕ Fail");
        click("#undo");

        enter("[name=site]", "36.5858,-84.2667");
        drop("id,lat,lon,tip elevation (m)\nMade up,36.54,-84.2,700\n");
        click(".pin.pass");
        double heightM = parse(text(download("#get-verdicts").getFirst()))
                .at("/features/0/properties/height_m")
                .asDouble();
        enter("#turbine-place", "36.55667,-84.24167");
        assertThat(Double.parseDouble(valueOf("#turbine-height").replace("m", "")))
                .isCloseTo(heightM, within(0.01));
        assertThat(said("#verdict")).isEqualTo(FAILS);
        click("#find-moves");
        click("#make-moves");
        assertThat(said("#verdict")).isEqualTo(PASSES);
        click("#share");
        assertThat(valueOf("#link")).doesNotContain("made-up");
    }
}
