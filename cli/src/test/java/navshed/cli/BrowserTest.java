package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/**
 * Uses the live map in Chromium, which can find no host but this machine. With {@code -Dnavshed.screenshots=FOLDER} it
 * keeps pictures.
 */
abstract class BrowserTest extends ServiceTest {
    static final String PASSES = "✓ The layout passes";
    static final String FAILS = "✕ The layout fails";
    static final String UNKNOWN = "? The layout’s verdict is unknown";

    /** On a smooth Earth, a ceiling of 1.2 degrees from the ground allows about 21 m for each kilometre. */
    static final String ON_A_PLAIN = "/#site=50,0&antenna-height=10m&obstacle-height=100m&rule=faa-6820.10&range=8km";

    static ChromeDriver browser;

    /** One browser serves every class, since starting it takes longer than a test. */
    @BeforeAll
    static void startBrowser() {
        if (browser != null) {
            return;
        }
        browser = Chromium.start();
        Runtime.getRuntime().addShutdownHook(new Thread(browser::quit));
        browser.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of(
                        "source",
                        "window.thrown = []; addEventListener('error', (event) => thrown.push(event.message));"
                                + "addEventListener('unhandledrejection', "
                                + "(event) => thrown.push(String(event.reason)));"));
    }

    @BeforeEach
    void prepareBrowser() {
        resize(1366, 768);
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of(
                        "behavior",
                        "allow",
                        "downloadPath",
                        folder.resolve("saved").toString()));
    }

    @AfterEach
    void leaveThePage() throws InterruptedException {
        Object thrown = browser.executeScript("return (window.thrown ?? []).join()");
        browser.get("about:blank");
        if (service != null) {
            await(() -> parse(body(get("/v1/health"))).path("calls").asInt() == 0);
            // It is idle, but would keep the next test waiting for a second, for the browser's idle connections.
            Thread.ofVirtual().start(service::close);
            service = null;
        }
        assertThat(thrown).isEqualTo("");
    }

    static void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** In one call, so that the page cannot change meanwhile. */
    static List<String> texts(String selector) {
        List<?> found = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((one) => one.textContent)", selector);
        return found.stream().map(String::valueOf).toList();
    }

    static String said(String selector) {
        return String.join("\n", texts(selector));
    }

    static String valueOf(String selector) {
        return find(selector).getDomProperty("value");
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("waiting; the page says: %s", texts("#error")).isLessThan(1200);
            Thread.sleep(30);
        }
    }

    static void settle() throws InterruptedException {
        await(() -> !texts("body[aria-busy=false] h1").isEmpty());
    }

    static void open(String link) throws InterruptedException {
        browser.get("about:blank");
        browser.get(link);
        settle();
    }

    static void click(String selector) throws InterruptedException {
        find(selector).click();
        settle();
    }

    /** In place of the field's text, and without entering it. */
    static void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    static void enter(String selector, String text) throws InterruptedException {
        type(selector, text + Keys.ENTER);
        settle();
    }

    static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    static void beginDrop(String name, String text) {
        browser.executeScript(
                "const data = new DataTransfer(); data.items.add(new File([arguments[1]], arguments[0]));"
                        + "document.getElementById('map').dispatchEvent(new DragEvent('drop', "
                        + "{dataTransfer: data, bubbles: true}));",
                name,
                text);
    }

    static void drop(String text) throws InterruptedException {
        beginDrop("farm.csv", text);
        settle();
    }

    /** Presses a button, and gives the paths of the files that the page says it saved. */
    List<String> download(String button) throws InterruptedException {
        click(button);
        List<String> paths = Pattern.compile("[\\w-]+\\.(csv|toml|geojson)")
                .matcher(said("#saved"))
                .results()
                .map(name -> "saved/" + name.group())
                .toList();
        assertThat(paths).as(said("#error")).isNotEmpty();
        await(() ->
                paths.stream().allMatch(path -> folder.resolve(path).toFile().length() > 0));
        return paths;
    }

    static void photograph(String name) throws IOException, InterruptedException {
        String into = System.getProperty("navshed.screenshots");
        if (into != null) {
            Thread.sleep(1500);
            Files.write(Path.of(into, name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        }
    }
}
