package navshed.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import navshed.internal.io.drawing.Bitmap;

/**
 * Stands on loopback between the browser and a service. It holds answers back, spoils them, and serves the base map.
 */
final class StandIn implements AutoCloseable {
    /** What becomes of the answers of one route. */
    enum Fate {
        HELD,
        REFUSED,
        CUT_SHORT
    }

    private final Map<String, Fate> fates = new ConcurrentHashMap<>();
    private final Deque<CountDownLatch> held = new ConcurrentLinkedDeque<>();
    private final AtomicInteger tiles = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final HttpServer server;
    private final String serviceUrl;

    StandIn(String serviceUrl) throws IOException {
        this.serviceUrl = serviceUrl;
        this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void set(String path, Fate fate) {
        fates.put(path, fate);
    }

    int held() {
        return held.size();
    }

    int tiles() {
        return tiles.get();
    }

    synchronized void releaseNewest() {
        held.removeLast().countDown();
    }

    /** From now on every answer goes through, and so do those that are held. */
    synchronized void mend() {
        fates.clear();
        while (!held.isEmpty()) {
            releaseNewest();
        }
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String path = exchange.getRequestURI().getPath();
        if (fates.get(path) == Fate.REFUSED) {
            send(exchange, 502, "Made-up trouble".getBytes(StandardCharsets.UTF_8));
        } else if (path.equals("/v1/relief")) {
            tiles.incrementAndGet();
            exchange.getResponseHeaders().add("Content-Type", "image/png");
            send(exchange, 200, new Bitmap(1, new int[] {0xffcccccc}).png());
        } else {
            forward(exchange, path);
        }
    }

    private void forward(HttpExchange exchange, String path) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(serviceUrl + exchange.getRequestURI()))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()));
        if (exchange.getRequestHeaders().containsKey("Navshed-Mark-Names")) {
            request.header("Navshed-Mark-Names", "1");
        }
        HttpResponse<byte[]> answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        for (String name : List.of("Content-Type", "Content-Security-Policy", "Navshed-Warnings")) {
            answer.headers()
                    .firstValue(name)
                    .ifPresent(value -> exchange.getResponseHeaders().add(name, value));
        }
        gateOf(path).await();
        byte[] body = answer.body();
        send(
                exchange,
                answer.statusCode(),
                fates.get(path) == Fate.CUT_SHORT ? Arrays.copyOf(body, body.length / 2) : body);
    }

    private synchronized CountDownLatch gateOf(String path) {
        if (fates.get(path) != Fate.HELD) {
            return new CountDownLatch(0);
        }
        held.add(new CountDownLatch(1));
        return held.getLast();
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        client.shutdownNow();
    }
}
