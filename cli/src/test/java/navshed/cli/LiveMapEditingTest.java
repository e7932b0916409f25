package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Opening, typing, undoing and the keyboard, with made-up layouts on a smooth Earth. */
class LiveMapEditingTest extends BrowserTest {
    @BeforeEach
    void openTheMap() throws InterruptedException {
        serve("--flat 0m");
        open(service.url() + ON_A_PLAIN);
    }

    @Test
    void howOneFileIsReadNeverAppliesToTheNextAndEditsAreNotLost() throws Exception {
        beginDrop("bare.csv", "id,lat,lon,height\nA,50.04,0,150\n");
        settle();
        assertThat(said("#error"))
                .contains("bare.csv", "give “Unit of heights”")
                .doesNotContain("posted", "height-unit");
        click("[name=height-unit] option:last-child");
        assertThat(said("#verdict")).isEqualTo(PASSES);
        drop("id,lat,lon,height (m)\nB,50.04,0,150\n");
        assertThat(said("#verdict")).isEqualTo(FAILS);

        click("#rows button");
        enter("#turbine-height", "50");
        drop("no,layout\n");
        assertThat(said("#error"))
                .startsWith("farm.csv was not opened. The turbines shown are still the earlier ones.");
        for (String choice : List.of("keep", "replace")) {
            beginDrop("wrong.csv", "id,lat,lon,height_m\nC,50.04,0,150\n");
            await(() -> !texts("dialog[open]").isEmpty());
            click("[value=" + choice + "]");
            assertThat(texts("#rows button")).containsExactly(choice.equals("keep") ? "B" : "C");
        }
        click("#undo");
        assertThat(texts("#rows td")).startsWith("B", "✓ Pass");
        click("#remove");
        assertThat(texts(".pin.turbine")).isEmpty();
        click("#undo");
        click("#undo");
        assertThat(texts("#rows td")).startsWith("B", "✕ Fail");
        click("#redo");
        assertThat(valueOf("#turbine-height")).isEqualTo("50m");
    }

    @Test
    void aTypedSizeIsReadRightlyOrRefused() throws Exception {
        drop("id,lat,lon,height_m\nA,50.04,0,60\n");
        click("#rows button");
        Map<String, String> read =
                Map.of("492ft", "149.9616m", "140,5", "140.5m", "100 ’", "30.48m", " 80.25 M", "80.25m");
        for (Map.Entry<String, String> one : read.entrySet()) {
            enter("#turbine-height", one.getKey());
            assertThat(valueOf("#turbine-height")).isEqualTo(one.getValue());
        }
        for (String text : List.of("1,200ft", "1.200", "1e2", "12 5", "0.1km", "-50", "0", "1001", "")) {
            enter("#turbine-height", text);
            assertThat(said("#turbine-error")).as(text).startsWith("“Tip height”: “" + text + "”");
            assertThat(said("#results, .pin.turbine")).doesNotContain("✓");
        }
        enter("#turbine-height", "60");
        enter("#turbine-rotor", "100ft");
        enter("#turbine-place", "50 03 00N, 0 00 36W");
        assertThat(text(download("#get-layout").getFirst())).endsWith("\"A\",50.05,-0.01,60,30.48\n");
        enter("#turbine-place", "95,0");
        assertThat(said("#turbine-error")).startsWith("“Place”: '95,0'");
        enter("[name=antenna-height]", "14");
        assertThat(said("#error")).startsWith("“Antenna height”: '14'");
    }

    @Test
    void theLayoutKeepsEveryColumnAndItsStudyRuns() throws Exception {
        drop("""
                name;lat;lon;hub height (ft);rotor (ft);MW;owner;datum
                # Made up
                A;50,045;0;200;100;4,2;=Co;WGS84
                B;50,05;0;100;300;3,3;"x;y";
                """);
        click("#rows tr.unknown button");
        assertThat(said("#turbine-margin")).startsWith("farm.csv, line 4: its rotor of 91.4 m cannot turn");
        assertThat(said("#results")).doesNotContain("posted", "line 3");
        click("#rows tr.pass button");
        enter("#turbine-height", "86.2");
        await(() -> browser.getCurrentUrl().contains("86.2"));
        browser.navigate().refresh();
        settle();
        List<String> saved = download("#get-study");
        assertThat(text(saved.getLast()).lines().limit(2))
                .containsExactly(
                        "id,lat,lon,height_m,hub_height_m,rotor_m,fault,\"as "
                                + "opened: name\",\"as opened: hub height (ft)\","
                                + "\"as opened: rotor (ft)\",\"MW\",\"owner\",\"as opened: datum\",\"as opened: lat\","
                                + "\"as opened: lon\"",
                        "\"A\",50.0450,0,86.2,70.96,30.48,,\"A\",\"200\",\"100\",\"4,2\",\"'=Co\",\"WGS84\",,");
        run("run @saved/study.toml -o @results");
        assertThat(parse(text("results/obstacles.geojson")).get("features").findValuesAsText("verdict"))
                .containsExactly("pass", "unknown");

        enter("[name=antenna-height]", "");
        click("#get-study");
        assertThat(said("#error")).startsWith("A study needs “Antenna height”");
    }

    @Test
    void theKeyboardReachesEverythingInFewStopsAndMovesATurbine() throws Exception {
        drop(IntStream.range(0, 300)
                .mapToObj(i -> "T" + i + ",50.04," + i / 10_000.0 + "," + (i == 0 ? 95 : 20) + "\n")
                .collect(Collectors.joining("", "id,lat,lon,height_m\n", "")));
        assertThat(texts(":is(button, input, select, summary, a, [tabindex]):not([tabindex='-1'])"))
                .hasSizeLessThan(80);
        browser.executeScript("document.getElementById('find-moves').focus()");
        press(Keys.TAB, Keys.ARROW_DOWN, Keys.HOME, Keys.ENTER, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        assertThat(said("#turbine h2")).isEqualTo("T0 ✕ Fail");
        new Actions(browser)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ARROW_UP)
                .keyUp(Keys.SHIFT)
                .sendKeys(Keys.ARROW_UP)
                .perform();
        settle();
        // 110 m north, at 111.2 km to the degree.
        assertThat(valueOf("#turbine-place")).startsWith("50.04098").endsWith(", 0");
        assertThat(said("#verdict")).isEqualTo(PASSES);
        press(Keys.DELETE);
        assertThat(texts("#rows button")).hasSize(299);
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys("z")
                .keyUp(Keys.CONTROL)
                .perform();
        assertThat(texts("#rows button")).hasSize(300);
    }

    @Test
    void nothingThatIsHiddenOrLeftOutPasses() throws Exception {
        drop("id,lat,lon,height_m\nTall,50.04,0,200\nShort,50.03999,0,20\n");
        assertThat(browser.executeScript("const box = document.querySelector('.pin.pass').getBoundingClientRect();"
                        + "return document.elementFromPoint(box.x + 11, box.y + 11).textContent"))
                .isEqualTo("✕");
        drop("id,lat,lon,height_m\nNear,50.04,0,20\nPast,50.08,0,400\n");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("– Not judged", "✓ Pass");
        assertThat(said("#verdict")).isEqualTo(UNKNOWN);
        assertThat(said("#doubts")).contains("1 row of farm.csv past the range", "Give a longer “Range”");
        click("#how summary");
        enter("[name=within]", "50,-1,50.05,1");
        assertThat(said("#doubts")).contains("1 row of farm.csv outside 50,-1,50.05,1");
    }
}
