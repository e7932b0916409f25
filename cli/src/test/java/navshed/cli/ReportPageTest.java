package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import navshed.internal.io.drawing.Bitmap;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** Reads reports in Chromium, which can reach no host but this one. */
class ReportPageTest extends CommandLineTest {
    private static final String MARKUP = "</script><img src=x onerror=document.title='ran'>";
    private static final String STUDY = """
            format = 1
            range = "9km"
            beacon = { name = "JKB", site = "36.5858,-84.2667", antenna_height = "14m" }
            farm = { file = "t.csv" }
            rules = { apply = ["faa-6820.10", "cap670:vor"] }
            """;

    private static ChromeDriver browser;

    @BeforeAll
    static void startBrowser() {
        browser = Chromium.start();
    }

    @AfterAll
    static void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(int widthPx, int heightPx) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", widthPx, "height", heightPx, "deviceScaleFactor", 1, "mobile", false));
        browser.get("about:blank");
        browser.get(folder.resolve("out/report.html").toUri().toString());
    }

    private void runExample(String name) {
        run("run " + ROOT.resolve("data/" + name).toString().replace(' ', '~') + " -o @out");
    }

    private void runOnJacksboro(String more, String rows) throws IOException {
        write("t.csv", "id,lat,lon,height_m\n" + rows);
        write("s.toml", STUDY + more);
        run("run @s.toml -o @out --dem "
                + ROOT.resolve("data/jacksboro/jacksboro.tif").toString().replace(' ', '~'));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return all(selector).stream()
                .map(found -> found.getDomProperty("textContent").strip())
                .toList();
    }

    private static double number(String expression) {
        return ((Number) browser.executeScript("return " + expression)).doubleValue();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries").isLessThan(600);
            Thread.sleep(50);
        }
    }

    /** The map may still be sliding to show it. */
    private static void awaitPopupInsideTheMap() throws InterruptedException {
        await(() -> Boolean.TRUE.equals(browser.executeScript("""
                const [map, popup] = ['#map', '.leaflet-popup']
                    .map((one) => document.querySelector(one).getBoundingClientRect());
                const content = document.querySelector('.leaflet-popup-content');
                return popup.left >= map.left && popup.right <= map.right && popup.top >= map.top
                  && content.scrollWidth <= content.clientWidth;""")));
    }

    private static void flip(String layer) {
        browser.executeScript(
                "[...document.querySelectorAll('#legend label')].find((one) "
                        + "=> one.textContent.includes(arguments[0])).click()",
                layer);
    }

    @Test
    void eachOfKingsvillesTurbinesIsLabelledAndAClickBesideItOpensIt() throws InterruptedException {
        runExample("kingsville/study.toml");
        open(1366, 768);
        assertThat(find("#verdict").getText()).contains("What was not checked", "Airports, radars");
        List<String> ids = texts("#obstacles td:first-child");
        assertThat(texts(".labels span"))
                .hasSizeGreaterThan(28)
                .containsAll(ids)
                .anyMatch(label -> label.contains("Beacon NQI"));
        // Markers are in the order of the table.
        assertThat(browser.executeScript("""
                return [...document.querySelectorAll('#map i.pass')].map((mark) => {
                  const { x, y } = mark.getBoundingClientRect();
                  mark.closest('#map').dispatchEvent(
                    new MouseEvent('click', { bubbles: true, clientX: x + 4, clientY: y + 12 }));
                  return document.querySelector('.leaflet-popup strong').textContent;
                });""")).isEqualTo(ids);
        assertThat(browser.executeScript("return [...document.querySelectorAll('#legend "
                        + "i')].map((one) => one.className + one.style.cssText)"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSizeGreaterThan(25)
                .doesNotHaveDuplicates();

        open(390, 800);
        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
        assertThat(number("""
                Math.min(...[...document.querySelectorAll('figure text')]
                  .filter((text) => text.getBoundingClientRect().width)
                  .map((text) => text.getAttribute('font-size')
                    * text.ownerSVGElement.getScreenCTM().a))""")).isBetween(12.0, 20.0);
        assertThat(texts("figcaption")).hasSameSizeAs(all("figure"));
        assertThat(find("#map").getCssValue("touch-action")).contains("pan-y");
        find("#facilities a").click();
        awaitPopupInsideTheMap();
        assertThat(texts(".leaflet-popup strong")).containsExactly("Beacon NQI");
    }

    @Test
    void theTablesAndTheMapLeadToEachOtherAndKeepTextAsText() throws Exception {
        runOnJacksboro(
                "title = \"" + MARKUP + "\"\n",
                MARKUP + ",36.565,-84.245,900\n"
                        + IntStream.range(0, 12)
                                .mapToObj(i -> "T" + i + ",36.55" + (10 + 7 * i) + ",-84.24,300\n")
                                .collect(Collectors.joining()));
        open(1366, 768);
        assertThat(all("#verdict tbody tr")).hasSize(10);
        assertThat(number("document.getElementById('verdict').getBoundingClientRect().bottom"))
                .isLessThan(768);
        find("#verdict a").click();
        awaitPopupInsideTheMap();
        assertThat(texts(".leaflet-popup strong")).containsExactly(MARKUP);
        assertThat(texts("#verdict th, #obstacles th")).containsAll(texts(".leaflet-popup td:first-child"));
        assertThat(texts("tr.picked td")).containsAll(texts(".leaflet-popup td:last-child"));
        find(".leaflet-popup-content a").sendKeys(Keys.ENTER);
        assertThat(browser.switchTo().activeElement()).isEqualTo(find("#obstacles tr.picked a"));
        assertThat(browser.getTitle()).isEqualTo(MARKUP);
        assertThat(all("img[src=x]")).isEmpty();

        open(1366, 768);
        new Actions(browser)
                .scrollToElement(find("#map"))
                .click(all("#map i.fail").getLast())
                .perform();
        assertThat(texts(".leaflet-popup strong"))
                .containsExactly(texts("#obstacles td:first-child").getLast());
        double before = number("scrollY");
        new Actions(browser)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(find("#map"), 400, 0), 0, 200)
                .perform();
        await(() -> number("scrollY") > before + 100);
    }

    @Test
    void nothingIsFetchedUntilTheBaseMapIsTurnedOn() throws Exception {
        tool("gdaldem hillshade -s 111120 "
                + ROOT.resolve("data/jacksboro/jacksboro.tif").toString().replace(' ', '~') + " @picture.tif");
        runOnJacksboro("report = { image = \"picture.tif\" }\n", "A,36.565,-84.245,50\n");
        List<String> asked = new CopyOnWriteArrayList<>();
        byte[] tile = new Bitmap(1, new int[] {0xff00ff00}).png();
        HttpServer standIn = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        standIn.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(200, tile.length);
            exchange.getResponseBody().write(tile);
            exchange.close();
        });
        standIn.start();
        try {
            write(
                    "out/report.html",
                    text("out/report.html")
                            .replace(
                                    "https://tile.openstreetmap.org",
                                    "http://127.0.0.1:" + standIn.getAddress().getPort()));
            open(1366, 768);
            assertThat(all(".leaflet-picture-pane img")).hasSize(1);
            flip("picture.tif");
            assertThat(all(".leaflet-picture-pane img")).isEmpty();
            assertThat(number("performance.getEntriesByType('resource').length"))
                    .isZero();
            assertThat(asked).isEmpty();
            flip("Online base map");
            await(() -> !all(".leaflet-tile-loaded").isEmpty());
            assertThat(asked).isNotEmpty().allMatch(path -> path.matches("/\\d+/\\d+/\\d+\\.png"));
            assertThat(find("#map").getText()).contains("OpenStreetMap");
        } finally {
            standIn.stop(0);
        }
    }

    /** It is printed from a phone's screen, whose map has been moved off the farm. */
    private byte[] printed() throws IOException {
        runOnJacksboro("", "A,36.565,-84.245,150\nB,36.549,-84.233,125\nC,36.523,-84.256,125\n");
        open(390, 800);
        find("#facilities a").click();
        browser.executeScript("addEventListener('beforeprint', () => { window.printed = "
                + "[...document.querySelectorAll('.labels span')].map((one) => one.textContent); })");
        Map<String, Object> printed = browser.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true));
        return Base64.getDecoder().decode(String.valueOf(printed.get("data")));
    }

    /** A4 is 595 by 842 points. */
    @Test
    void aPrintIsOnA4WithEveryTurbineLabelled() throws IOException {
        assertThat(new String(printed(), StandardCharsets.ISO_8859_1))
                .containsPattern("/MediaBox \\[0 0 59[45][\\d.]* 84[12]");
        assertThat(browser.executeScript("return printed"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .containsAll(texts("#obstacles td:first-child"));
        assertThat(number("document.getElementById('map').offsetWidth"))
                .as("back on the screen")
                .isLessThan(390);
    }

    @Test
    void printedPagesAreNumberedAndNoneEndsWithAHeading() throws IOException {
        Chromium.program("pdftotext");
        write("report.pdf", printed());
        List<String> pages = List.of(tool("pdftotext -layout @report.pdf -").split("\f"));
        for (int page = 1; page <= pages.size(); page++) {
            List<String> lines = pages.get(page - 1)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
            assertThat(lines.getLast()).isEqualTo("Page " + page + " of " + pages.size());
            assertThat(texts("h2, h3")).doesNotContain(lines.get(lines.size() - 2));
        }
    }

    @Test
    void aLeaseOpensOnItsAllowedHeightAndOffersItsBuildableLand() {
        runExample("jacksboro/lease.toml");
        open(390, 800);
        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
        assertThat(texts("#legend label").getFirst()).contains("Allowed height", "150 to 200 m");
        int shapes = all("#map path").size();
        flip("Buildable for 200 m");
        assertThat(all("#map path")).hasSize(shapes + 1);
        find("#takings a").click();
        assertThat(texts(".leaflet-popup strong")).containsExactly("Beacon JKB");
    }
}
