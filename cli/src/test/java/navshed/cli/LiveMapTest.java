package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Uses the map in Chromium. With {@code -Dnavshed.screenshots=FOLDER} it keeps pictures of it. */
class LiveMapTest extends ServiceTest {
    private static final String MARKUP = "<img src=x onerror=document.title='ran'>";

    /**
     * Made up: one beside the beacon, one far down the valley, one off the terrain, and one whose hub is above its tip.
     */
    private static final String LAYOUT = "id,lat,lon,height_m,hub_height_m\n" + MARKUP
            + ",36.5950,-84.2500,700,\n=Low,36.5400,-84.2000,50,\nOff,36.5858,-84.6,50,\nOdd,36.5500,-84.2100,50,90\n";

    private static final String PASSES = "✓ The layout passes";
    private static final String UNKNOWN = "? The layout’s verdict is unknown";

    private ChromeDriver browser;

    private static File program(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.get();
    }

    @BeforeEach
    void startBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + folder.resolve("browser"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of(
                        "behavior",
                        "allow",
                        "downloadPath",
                        folder.resolve("saved").toString()));
    }

    @AfterEach
    void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(found -> found.getDomProperty("textContent"))
                .toList();
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("waiting; the page says: %s", texts("#error")).isLessThan(1200);
            Thread.sleep(50);
        }
    }

    private void settle() throws InterruptedException {
        await(() -> "false".equals(find("body").getDomAttribute("aria-busy")));
    }

    private void type(String name, String text) throws InterruptedException {
        find("#settings [name=" + name + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
        settle();
    }

    private void drop(String text) throws InterruptedException {
        browser.executeScript(
                "const data = new DataTransfer(); data.items.add(new File([arguments[0]], 'farm.csv'));"
                        + "document.getElementById('map').dispatchEvent(new DragEvent('drop', "
                        + "{dataTransfer: data, bubbles: true}));",
                text);
        settle();
    }

    private void open(String link) throws InterruptedException {
        browser.get("about:blank");
        browser.get(link);
        settle();
    }

    private void download(String button, String name) throws InterruptedException {
        find(button).click();
        await(() -> Files.exists(folder.resolve("saved/" + name)));
    }

    private void photograph(String name) throws IOException, InterruptedException {
        String into = System.getProperty("navshed.screenshots");
        if (into != null) {
            Thread.sleep(1500);
            Files.write(Path.of(into, name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        }
    }

    @Test
    void aUserPicksABeaconDropsALayoutDragsATurbineAndTakesItAllAway() throws Exception {
        write(
                "nav.csv",
                "ident,type,latitude_deg,longitude_deg,frequency_khz,name\nAAA,VOR,36.5858,-84.2667,112000," + MARKUP
                        + "\n");
        serve(DEM + " --navaids @nav.csv");
        resize(1366, 768);
        browser.get(service.url());
        settle();
        await(() -> !texts(".leaflet-tile-loaded").isEmpty());
        find("option[value=AAA]").click();
        type("antenna-height", "14m");
        find("[name=headroom]").click();
        settle();
        assertThat(texts("#legend li"))
                .anyMatch(line -> line.contains("forbids 150 m"))
                .anyMatch(line -> line.startsWith("Unknown, not clear"))
                .contains("up to 100 m");
        assertThat(find(".leaflet-image-layer").getDomProperty("naturalWidth")).isNotEqualTo("0");
        drop(LAYOUT);
        assertThat(texts("#rows td:nth-child(1)")).containsExactly(MARKUP, "Off", "Odd", "=Low");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✕ Fail", "? Unknown", "? Unknown", "✓ Pass");
        assertThat(texts("#verdict")).containsExactly("✕ The layout fails");
        assertThat(texts(".pin.pass, .pin.fail, .pin.unknown")).containsExactly("✕", "✓", "?", "?");
        dragTheFailingTurbineAway();
        assertThat(texts("#verdict")).containsExactly(UNKNOWN);
        photograph("laptop");
        List<String> table = texts("#rows td");
        theStudyGivesWhatIsOnScreen();

        find("#share").click();
        String link = find("#link").getDomProperty("value");
        resize(390, 844);
        open(link);
        assertThat(texts("#rows td")).isEqualTo(table);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        photograph("phone");
        assertThat(browser.getTitle()).isEqualTo("navshed");
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').every(one => "
                        + "one.name.includes(location.host))"))
                .isEqualTo(true);
    }

    /** The margin and the profile must change while the button is still down. */
    private void dragTheFailingTurbineAway() throws InterruptedException {
        WebElement pin = find(".pin.fail");
        pin.click();
        settle();
        String margin = find("#turbine-margin").getText();
        String profile = find("#profile").getDomProperty("src");
        assertThat(margin).contains("too tall");
        new Actions(browser)
                .clickAndHold(pin)
                .moveByOffset(15, -5)
                .moveByOffset(65, -15)
                .perform();
        await(() -> !find("#turbine-margin").getText().equals(margin)
                && !profile.equals(find("#profile").getDomProperty("src")));
        new Actions(browser).release().perform();
        settle();
        assertThat(texts("#turbine h2")).containsExactly(MARKUP + " ✓ Pass");
        assertThat(find("#profile").getDomProperty("naturalWidth")).isNotEqualTo("0");
    }

    private void theStudyGivesWhatIsOnScreen() throws IOException, InterruptedException {
        download("#get-zones", "zones.geojson");
        download("#get-verdicts", "turbines.geojson");
        download("#get-layout", "turbines.csv");
        download("#get-study", "study.toml");
        assertThat(text("saved/turbines.csv")).contains("\"'=Low\",36.54,-84.2,50");
        run("run @saved/study.toml -o @results");
        assertThat(parse(text("results/zones.geojson"))
                        .get("features")
                        .equals(parse(text("saved/zones.geojson")).get("features")))
                .isTrue();
        JsonNode judged = parse(text("results/obstacles.geojson")).get("features");
        assertThat(judged.findValuesAsText("verdict")).containsExactly("pass", "pass", "unknown", "unknown");
        assertThat(judged.findValues("margin_m"))
                .isEqualTo(parse(text("saved/turbines.geojson")).get("features").findValues("margin_m"));
        assertThat(Double.parseDouble(
                        texts("#rows .selected td:nth-child(3)").getFirst().replace(" m", "")))
                .isCloseTo(judged.at("/0/properties/margin_m").asDouble(), within(0.051));
    }

    @Test
    void aBeaconIsClickedInBehindATokenAndAFaultWipesOldVerdicts() throws Exception {
        serve(DEM + " --token made-up --areas " + ROOT.resolve("data/jacksboro/areas.geojson"));
        resize(1366, 768);
        browser.get(service.url());
        settle();
        find("#token").sendKeys("made-up", Keys.ENTER);
        await(() -> texts("#status").equals(List.of("Click the map to place the beacon")));
        find("#map").click();
        settle();
        assertThat(find("[name=site]").getDomProperty("value")).matches("36\\.\\d{6},-84\\.\\d{6}");
        find("#add").click();
        settle();
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✕ Fail");
        find("[name=rule][value=area]").click();
        settle();
        assertThat(texts("#legend li")).anyMatch(line -> line.startsWith("Floors of flying areas"));
        type("antenna-height", "14");
        assertThat(texts("#error").getFirst()).startsWith("antenna-height: ");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("– Not judged");
        assertThat(browser.getCurrentUrl()).doesNotContain("made-up");
    }

    /** Made-up layouts on a smooth Earth, where the rule allows about 21 m of height for each kilometre. */
    @Test
    void nothingThatIsHiddenOrLeftOutPasses() throws Exception {
        serve("--flat 0m");
        resize(1366, 768);
        open(service.url() + "/#site=50,0&antenna-height=10m&obstacle-height=100m&rule=faa-6820.10&range=8km");
        aFailIsDrawnOverAPass();
        aTallRowPastTheRangeBarsAPass();
        aRefusedFileIsNotTakenForTheLayoutOnScreen();
        rowsFarFromOneBeaconCountForTheNext();
    }

    private void aFailIsDrawnOverAPass() throws InterruptedException {
        drop("id,lat,lon,height_m\nTall,50.04,0,200\nShort,50.03999,0,20\n");
        assertThat(browser.executeScript("const box = document.querySelector('.pin.pass').getBoundingClientRect();"
                        + "return document.elementFromPoint(box.x + 11, box.y + 11).textContent"))
                .isEqualTo("✕");
    }

    private void aTallRowPastTheRangeBarsAPass() throws InterruptedException {
        drop("id,lat,lon,height_m\nNear,50.04,0,20\nPast,50.08,0,400\n");
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✓ Pass", "– Not judged");
        assertThat(texts("#verdict")).containsExactly(UNKNOWN);
    }

    private void aRefusedFileIsNotTakenForTheLayoutOnScreen() throws InterruptedException {
        drop("no,layout\n");
        assertThat(texts("#error").getFirst())
                .startsWith("farm.csv was not opened. The turbines shown are still the earlier ones.");
    }

    /** The page reads the file again. A link has no file to read, so there the verdict is unknown. */
    private void rowsFarFromOneBeaconCountForTheNext() throws InterruptedException {
        drop("id,lat,lon,height_m\nInside,52.66,0,20\nOutside,52.71,0,200\n");
        String link = browser.getCurrentUrl();
        type("site", "52.69,0");
        assertThat(texts("#rows td:nth-child(1), #rows td:nth-child(2)"))
                .containsExactly("Outside", "✕ Fail", "Inside", "✓ Pass");
        open(link);
        type("site", "52.69,0");
        assertThat(texts("#rows td:nth-child(1), #rows td:nth-child(2)"))
                .containsExactly("Rows left out", "? Unknown", "Inside", "✓ Pass");
        assertThat(texts("#verdict")).containsExactly(UNKNOWN);
    }

    @Test
    void aDraggedTurbineKeepsItsHeightAndAnEditWithdrawsItsPassAtOnce() throws Exception {
        serve(DEM);
        resize(1366, 768);
        open(service.url()
                + "/#site=36.5858,-84.2667&antenna-height=14m&obstacle-height=100m&rule=faa-6820.10&range=12km");
        drop("id,lat,lon,tip elevation (m)\nMade up,36.54,-84.2,700\n");
        WebElement pin = find(".pin.pass");
        pin.click();
        settle();
        download("#get-verdicts", "turbines.geojson");
        double heightM = parse(text("saved/turbines.geojson"))
                .at("/features/0/properties/height_m")
                .asDouble();
        new Actions(browser)
                .clickAndHold(pin)
                .moveByOffset(10, 0)
                .moveByOffset(60, 0)
                .release()
                .perform();
        settle();
        assertThat(find("#turbine-height").getDomProperty("value")).asDouble().isEqualTo(heightM);
        assertThat(texts("#verdict")).containsExactly(PASSES);
        assertThat(browser.executeScript("const input = document.getElementById('turbine-height'); input.value = 990;"
                        + "input.dispatchEvent(new Event('change'));"
                        + "return document.getElementById('results').textContent.includes('✓')"))
                .isEqualTo(false);
        settle();
        assertThat(texts("#rows td:nth-child(2)")).containsExactly("✕ Fail");
    }
}
