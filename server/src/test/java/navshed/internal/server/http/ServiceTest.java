package navshed.internal.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.base.Vocabulary;
import navshed.internal.io.json.Fields;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guards and the queue, in front of made-up routes on loopback. */
class ServiceTest {
    private final CountDownLatch working = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final CountDownLatch release = new CountDownLatch(1);
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AtomicInteger started = new AtomicInteger();
    private Service service;

    private void start(String token, List<String> origins, Duration time) {
        List<Route> routes = List.of(
                route(Route.Method.GET, "/slow", Route.Cost.HEAVY, this::workUntilReleased),
                route(Route.Method.POST, "/slow-post", Route.Cost.LIGHT, call -> {
                    started.incrementAndGet();
                    return workUntilReleased(call);
                }),
                route(Route.Method.GET, "/endless", Route.Cost.LIGHT, this::writeWithoutEnd),
                route(Route.Method.GET, "/page", Route.Cost.PUBLIC, call -> text("page")),
                route(Route.Method.GET, "/broken", Route.Cost.LIGHT, call -> {
                    throw new IllegalStateException("made up");
                }),
                route(Route.Method.GET, "/warn", Route.Cost.LIGHT, call -> {
                    IntStream.range(0, 500).forEach(i -> call.warn("M\u00f8lle \"" + i + "\"\r\nX: y"));
                    return text("");
                }),
                route(
                        Route.Method.POST,
                        "/post",
                        Route.Cost.LIGHT,
                        call -> text(call.postedFile().toString())));
        service = new Service(
                new ServiceSettings(
                        "127.0.0.1",
                        0,
                        token,
                        List.of("gis.example"),
                        origins,
                        new ServiceSettings.Limits(1 << 20, 1, time, 100 << 20)),
                routes,
                new Call.Wording(Vocabulary.PLAIN, Vocabulary.PLAIN),
                log::add);
    }

    private void start() {
        start("", List.of(), Duration.ofMinutes(1));
    }

    private static Route route(Route.Method method, String path, Route.Cost cost, Route.Action action) {
        return new Route(method, path, "", List.of(), List.of("text/plain"), cost, action);
    }

    private static Reply text(String text) {
        return Reply.of("text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private Reply workUntilReleased(Call call) throws IOException {
        working.countDown();
        try {
            while (!release.await(5, TimeUnit.MILLISECONDS)) {
                call.progress("Work", 0, 1);
            }
            return text("done");
        } catch (InterruptedException e) {
            throw new IOException(e);
        } finally {
            stopped.countDown();
        }
    }

    private Reply writeWithoutEnd(Call call) throws IOException {
        Answer endless = new Answer() {
            @Override
            public void writeTo(Output output) throws IOException {
                output.write(out -> {
                    working.countDown();
                    while (release.getCount() > 0) {
                        out.write(0);
                        out.flush();
                    }
                });
            }

            @Override
            public Fields summary() {
                return new Fields();
            }
        };
        return Reply.of(endless, Format.CSV, OutputSettings.USUAL, call);
    }

    @AfterEach
    void stop() {
        release.countDown();
        service.close();
    }

    /** By hand, since Java's client will not send another Host. */
    private Socket open(String line, String headers, byte[] body) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(service.url()).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write((line + " HTTP/1.1\r\nConnection: close\r\n"
                                + (headers.contains("Host:") ? "" : "Host: localhost\r\n")
                                + headers.replace("|", "\r\n") + "\r\n")
                        .getBytes(StandardCharsets.ISO_8859_1));
        socket.getOutputStream().write(body);
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String ask(String line, String headers) throws IOException {
        return answer(open(line, headers, new byte[0]));
    }

    private String post(byte[] body) throws IOException {
        return answer(open("POST /post", "Content-Length: " + body.length + "|", body));
    }

    private void awaitCalls(int count) throws IOException, InterruptedException {
        for (int tries = 0; !ask("GET /v1/health", "").contains("\"calls\":" + count); tries++) {
            assertThat(tries).isLessThan(3000);
            Thread.sleep(10);
        }
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
         GET /v1/health ; Host: 127.0.0.1:80|                                   ; 200
         GET /v1/health ; Host: GIS.example|                                    ; 200
         GET /v1/health ; Host: other.example|                                  ; 403
         GET /page      ; Host: localhost.other.example|                        ; 403
         GET /v1/health ; Host: 192.0.2.1|                                      ; 403
         GET /v1/health ; Origin: https://other.example|                        ; 403
            GET /v1/health ; Origin: null|                                         ; 403
            GET /v1/health ; Origin: http://localhost:81|                          ; 403
            GET /v1/health ; Origin: http://localhost|                             ; 200
            GET /v1/health ; Origin: https://a.example|Sec-Fetch-Site: same-origin|; 200
         GET /v1/health ; Sec-Fetch-Site: cross-site|                           ; 403
         GET /page      ; Sec-Fetch-Site: cross-site|Sec-Fetch-Dest: document|  ; 200
         POST /post     ; Sec-Fetch-Site: cross-site|Sec-Fetch-Dest: document|  ; 403
         OPTIONS /post  ; Origin: https://other.example|                        ; 403
            OPTIONS /post  ; Accept: */*|                                          ; 405
         GET /nothing   ; Accept: */*|                                          ; 404
         GET /../page   ; Accept: */*|                                          ; 400
         GET /warn?a=1  ; Accept: */*|                                          ; 400
         POST /post     ; Content-Length: 0|                                    ; 400
         POST /post     ; Content-Type: multipart/form-data|                    ; 400
         POST /post     ; Content-Length: 1048577|                              ; 413
         """)
    void theGuardsAnswerWithAProblemAndNeverWithCrossOriginPermission(String line, String headers, int status)
            throws IOException {
        start();
        String answer = ask(line, headers);
        assertThat(answer).startsWith("HTTP/1.1 " + status).doesNotContain("Access-Control");
        assertThat(answer.contains("application/problem+json")).isEqualTo(status != 200);
    }

    @Test
    void aTokenGuardsAllButThePageAndAnAllowedOriginMayCall() throws IOException {
        start("made-up", List.of("https://gis.example"), Duration.ofMinutes(1));
        assertThat(ask("GET /v1/health", "")).startsWith("HTTP/1.1 401").contains("WWW-Authenticate: Bearer");
        assertThat(ask("GET /openapi.json", "Authorization: Bearer made-u|")).startsWith("HTTP/1.1 401");
        assertThat(ask("GET /page", "")).endsWith("page");
        assertThat(ask("OPTIONS /post", "Origin: https://gis.example|")).startsWith("HTTP/1.1 204");
        assertThat(ask(
                        "GET /v1/health",
                        "Authorization: Bearer made-up|Origin: https://gis.example|Sec-Fetch-Site: cross-site|"))
                .startsWith("HTTP/1.1 200")
                .contains("Access-Control-Allow-Origin: https://gis.example");
    }

    @Test
    void aFullQueueRefusesAtOnceAndHoldsUpNoQuickWork() throws Exception {
        start();
        List<Socket> taken = List.of(
                open("GET /slow", "", new byte[0]),
                open("GET /slow", "", new byte[0]),
                open("GET /slow", "", new byte[0]));
        awaitCalls(3);
        assertThat(ask("GET /slow", "")).startsWith("HTTP/1.1 503").contains("Retry-After");
        assertThat(ask("GET /warn", "")).startsWith("HTTP/1.1 200");
        release.countDown();
        for (Socket socket : taken) {
            assertThat(answer(socket)).endsWith("done");
        }
    }

    @Test
    void slowUploadsKeepNoCallFromItsTurn() throws Exception {
        start();
        List<Socket> slow = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            slow.add(open("POST /post", "Content-Length: 2|", new byte[] {'a'}));
        }
        awaitCalls(5);
        assertThat(ask("GET /warn", "")).startsWith("HTTP/1.1 200");
        assertThat(post(new byte[0])).startsWith("HTTP/1.1 503");
        for (Socket socket : slow) {
            socket.getOutputStream().write('b');
            assertThat(answer(socket)).endsWith("posted.csv");
        }
    }

    @Test
    void aCallerWhoLeavesStopsTheWorkAndGivesUpItsPlace() throws Exception {
        start();
        List<Socket> leaving = List.of(
                open("GET /slow", "", new byte[0]),
                open("GET /slow", "", new byte[0]),
                open("GET /slow", "", new byte[0]));
        awaitCalls(3);
        for (Socket socket : leaving) {
            socket.close();
        }
        assertThat(stopped.await(30, TimeUnit.SECONDS)).isTrue();
        awaitCalls(0);
        assertThat(log).isEmpty();
    }

    @Test
    void workThatPassesTheTimeLimitIsStopped() throws IOException {
        start("", List.of(), Duration.ofMillis(50));
        assertThat(ask("GET /slow", "")).startsWith("HTTP/1.1 503").contains("took longer");
    }

    @Test
    void closingWaitsForTheCallInHand() throws Exception {
        start();
        Socket socket = open("GET /slow", "", new byte[0]);
        working.await();
        CompletableFuture<Void> closing = CompletableFuture.runAsync(service::close);
        // Longer than Jetty keeps an idle connection while it stops.
        assertThatThrownBy(() -> closing.get(1500, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        release.countDown();
        assertThat(answer(socket)).startsWith("HTTP/1.1 200").endsWith("done");
        closing.get();
    }

    @Test
    void warningsStayTextAndSayHowManyDidNotFit() throws IOException {
        start();
        String header = ask("GET /warn", "")
                .lines()
                .filter(line -> line.startsWith("Navshed-Warnings: "))
                .findFirst()
                .orElseThrow();
        List<String> warnings =
                List.of(new ObjectMapper().readValue(header.substring(header.indexOf('[')), String[].class));
        assertThat(warnings.getFirst()).isEqualTo("M\u00f8lle \"0\"\r\nX: y");
        assertThat(warnings.getLast()).startsWith((501 - warnings.size()) + " more");
    }

    @Test
    void aFaultInARouteIsLoggedAndTheServiceGoesOn() throws IOException {
        start();
        assertThat(ask("GET /broken", "")).startsWith("HTTP/1.1 500");
        assertThat(log).singleElement().asString().contains("made up");
        assertThat(ask("GET /v1/health", "")).contains("\"status\":\"ok\"");
    }

    @Test
    void aPostedFileIsNamedByItsContent() throws IOException {
        start();
        byte[] text = "text".getBytes(StandardCharsets.UTF_8);
        assertThat(post(text)).endsWith("posted.csv");
        assertThat(post(zip(Map.of("doc.kml", text)))).endsWith("posted.kmz");
        assertThat(post(zip(Map.of("[Content_Types].xml", text)))).endsWith("posted.xlsx");
        byte[] wkt = "PROJCS[\"NAD83 / UTM zone 14N\",UNIT[\"metre\",1]]".getBytes(StandardCharsets.UTF_8);
        assertThat(post(zip(Map.of("a.shp", new byte[] {0, 0, 0x27, 0x0a}, "a.prj", wkt))))
                .endsWith("posted.zip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
         a.gpkg   ; SQLite format 3                        ; GeoPackage
         a.shp    ; <OGRVRTDataSource>                     ; no shapefile
         a.prj    ; EXTENSION["PROJ4","+nadgrids=a.gsb"]   ; may name other files
         a.csv.gz ; text                                   ; another archive
         """)
    void anArchiveThatCouldNameAnotherFileIsRefused(String entry, String content, String words) throws IOException {
        start();
        assertThat(post(zip(Map.of(entry, content.getBytes(StandardCharsets.UTF_8)))))
                .startsWith("HTTP/1.1 400")
                .contains(words, "\"parameter\":\"body\"");
    }

    @Test
    void aBodyThatGrowsPastTheLimitIsRefused() throws IOException {
        start();
        assertThat(post(zip(Map.of("a.csv", new byte[(4 << 20) + 1])))).startsWith("HTTP/1.1 413");
        byte[] chunked = ("100001\r\n" + "a".repeat(0x100001) + "\r\n0\r\n\r\n").getBytes(StandardCharsets.UTF_8);
        assertThat(answer(open("POST /post", "Transfer-Encoding: chunked|", chunked)))
                .startsWith("HTTP/1.1 413");
    }

    private Socket postRows(int rows) throws IOException {
        return open(
                "POST /slow-post",
                "Content-Length: " + 2 * rows + "|",
                "a\n".repeat(rows).getBytes(StandardCharsets.UTF_8));
    }

    /** Two bodies of 7,000 rows fit in the heap that is allowed, and two of 15,000 do not. */
    @ParameterizedTest
    @CsvSource({"7000, 2", "15000, 1"})
    void largeBodiesWaitAmongTheSweepsAndForMemory(int rows, int atOnce) throws Exception {
        start();
        List<Socket> large = List.of(postRows(rows), postRows(rows), postRows(rows));
        awaitCalls(3);
        while (started.get() < atOnce) {
            Thread.sleep(5);
        }
        assertThat(post(new byte[] {'a'})).startsWith("HTTP/1.1 200");
        assertThat(started).hasValue(atOnce);
        release.countDown();
        for (Socket socket : large) {
            assertThat(answer(socket)).endsWith("done");
        }
    }

    @Test
    void aBodyThatCannotFitInMemoryIsRefusedHoweverItIsPacked() throws IOException {
        start();
        assertThat(answer(postRows(100_000))).startsWith("HTTP/1.1 413").contains("MiB of memory");
        assertThat(post(zip(Map.of("a.csv", "a\r".repeat(100_000).getBytes(StandardCharsets.UTF_8)))))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void writingStopsWhenTheCallerLeaves() throws Exception {
        start();
        Socket socket = open("GET /endless", "", new byte[0]);
        working.await();
        socket.close();
        awaitCalls(0);
        assertThat(log).isEmpty();
    }

    @Test
    void aWrongMethodIsToldEveryRightOne() throws IOException {
        start();
        assertThat(ask("DELETE /v1/health", "")).contains("Allow: GET, HEAD\r\n");
        assertThat(ask("GET /post", "")).contains("Allow: POST\r\n");
    }
}
