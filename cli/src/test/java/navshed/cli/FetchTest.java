package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import navshed.internal.base.Feedback;
import navshed.internal.geo.DegreeTile;
import navshed.internal.io.fetch.Fetcher;
import navshed.internal.io.fetch.Publisher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Downloads from a server on loopback, which holds one made-up tile. */
class FetchTest extends CommandLineTest {
    private static final String PATH = "/StagedProducts/Elevation/1/TIFF/current/n28w098/USGS_1_n28w098.tif";

    private final List<String> ranges = new CopyOnWriteArrayList<>();
    private final Deque<String> faults = new ArrayDeque<>();
    private HttpServer server;
    private byte[] tile;

    @BeforeEach
    void serve() throws IOException {
        grid("g", "", -98, 27, 0.01, 100, (x, y) -> 100 * (x + 98));
        tool("gdal_translate -a_srs EPSG:4269 -co COMPRESS=DEFLATE @g.asc @t.tif");
        tile = bytes("t.tif");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(PATH, this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        String range = Objects.toString(exchange.getRequestHeaders().getFirst("Range"), "");
        String fault = faults.isEmpty() ? "" : faults.pop();
        ranges.add(range);
        int from = range.isEmpty() ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        byte[] body = fault.equals("page")
                ? "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)
                : Arrays.copyOfRange(tile, from, tile.length);
        exchange.getResponseHeaders()
                .add("Content-Range", "bytes " + from + "-" + (tile.length - 1) + "/" + tile.length);
        exchange.sendResponseHeaders(fault.equals("busy") ? 503 : from > 0 ? 206 : 200, body.length);
        exchange.getResponseBody().write(body, 0, fault.equals("cut") ? 300 : body.length);
        exchange.getResponseBody().flush();
        exchange.close();
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Test
    void resumesVerifiesCreditsAndNamesWhatIsAbsent() throws IOException {
        faults.add("cut");
        String line = "dem fetch --site 27.5,-97.8 --source 3dep-1 -o @dem --base-url " + address();
        Run run = run(line);
        assertThat(ranges).containsExactly("", "bytes=300-");
        assertThat(run.out()).contains("U.S. Geological Survey");
        assertThat(run.err()).contains("N27W099");
        assertThat(folder.resolve("dem").toFile().list()).containsExactly("USGS_1_n28w098.tif");
        assertThat(bytes("dem/USGS_1_n28w098.tif")).isEqualTo(tile);
        assertThat(run(line).out()).contains("already-there");
        assertThat(ranges).hasSize(2);
    }

    @Test
    void retriesButNeverKeepsABadFile() throws IOException {
        Fetcher fetcher = new Fetcher(Publisher.USGS_1, address(), folder.resolve("dem"), Duration.ZERO, Feedback.NONE);
        faults.addAll(List.of("page", "page", "page", "page", "busy", "page"));
        assertThatThrownBy(() -> fetcher.fetch(new DegreeTile(27, -98))).hasMessageContaining("not a sound GeoTIFF");
        assertThat(folder.resolve("dem").toFile().list()).isEmpty();
        assertThat(fetcher.fetch(new DegreeTile(27, -98))).isEqualTo(Fetcher.Outcome.FETCHED);
    }

    @Test
    void copernicusNamesTilesByTheirSouthWestCorner() {
        assertThat(run("dem fetch --site -0.01,-0.5 --range 5km --dry-run --base-url " + address())
                        .out())
                .contains(
                        "/Copernicus_DSM_COG_10_S01_00_W001_00_DEM/Copernicus_DSM_COG_10_S01_00_W001_00_DEM.tif",
                        "N00_00_W001",
                        "Airbus");
        assertThat(ranges).isEmpty();
    }
}
