package navshed.internal.server.http;

import java.util.ArrayList;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobLimits;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.json.Fields;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes each request through the guards and its queue to its route, and turns whatever goes wrong into a problem. */
final class Dispatcher extends Handler.Abstract {
    /** Each job uses every core, but not all of the time. */
    private static final int HEAVY_SEATS = 2;

    private static final int LIGHT_SEATS = 4;
    private static final String PAGE_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' "
                    + "blob: data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final Map<String, List<Route>> routes = new LinkedHashMap<>();
    private final Guard guard;
    private final ServiceSettings.Limits limits;
    private final Call.Wording wording;
    private final Consumer<String> log;
    private final WorkQueue heavy;
    private final WorkQueue light;
    private final WorkQueue uploads;
    private final HeapKeeper heap = new HeapKeeper();

    Dispatcher(List<Route> given, Guard guard, ServiceSettings settings, Call.Wording wording, Consumer<String> log) {
        this.guard = guard;
        this.limits = settings.limits();
        this.wording = wording;
        this.log = log;
        this.heavy = new WorkQueue(HEAVY_SEATS, limits.waiting(), limits.bodyHeapBytes());
        this.light = new WorkQueue(LIGHT_SEATS, limits.waiting(), 0);
        this.uploads = new WorkQueue(LIGHT_SEATS + limits.waiting(), 0, 0);
        given.forEach(this::add);
        addPlain(
                "/v1/health",
                "Whether the service is up, and how many calls it has in hand.",
                call -> Reply.json(new Fields()
                        .text("status", "ok")
                        .text("navshed_version", Inputs.version())
                        .count("calls", heavy.calls() + light.calls() + uploads.calls())));
        addPlain(
                "/openapi.json",
                "This description.",
                call -> Reply.json(OpenApi.of(
                        routes.values().stream().flatMap(List::stream).toList(), !settings.token().isEmpty())));
    }

    private void add(Route route) {
        routes.computeIfAbsent(route.path(), unused -> new ArrayList<>()).add(route);
    }

    private void addPlain(String path, String purpose, Route.Action action) {
        add(new Route(
                        Route.Method.GET,
                        path,
                        purpose,
                        List.of(),
                        List.of(Format.JSON.mediaType()),
                        Route.Cost.NONE,
                        action));
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        // A job may well be silent for longer than an idle connection is kept.
        request.addIdleTimeoutListener(timeout -> false);
        Caller caller = new Caller(request, limits.time());
        try {
            try {
                answer(request, response, caller);
            } catch (Problem problem) {
                send(problem.reply(), response, caller);
            }
            done.succeeded();
        } catch (Caller.LeftException | IOException e) {
            done.failed(new EofException(e));
        }
        heap.collectIfGrown();
        return true;
    }

    private void answer(Request request, Response response, Caller caller) throws IOException {
        guard.checkHost(request);
        Optional<String> origin = guard.allowedOrigin(request);
        origin.ifPresent(allowed -> response.getHeaders()
                .put("Access-Control-Allow-Origin", allowed)
                .put("Access-Control-Allow-Headers", "Authorization, Content-Type")
                .put("Access-Control-Expose-Headers", "*")
                .put("Vary", "Origin"));
        if (origin.isPresent() && request.getMethod().equals("OPTIONS")) {
            response.setStatus(HttpStatus.NO_CONTENT_204);
            return;
        }
        guard.checkSite(request);
        Route route = routeOf(request, response);
        try (Call call = new Call(Query.of(request, route), caller, wording)) {
            Reply reply =
                    switch (route.cost()) {
                        case HEAVY, LIGHT -> queued(route, request, call, caller);
                        case NONE, PUBLIC -> run(route, call);
                    };
            send(
                    call.warnings().isEmpty()
                            ? reply
                            : reply.with(WarningsHeader.NAME, WarningsHeader.of(call.warnings())),
                    response,
                    caller);
        }
    }

    private Route routeOf(Request request, Response response) {
        List<Route> atPath = routes.getOrDefault(request.getHttpURI().getDecodedPath(), List.of());
        if (atPath.isEmpty() || atPath.stream().anyMatch(route -> route.cost() != Route.Cost.PUBLIC)) {
            guard.checkToken(request);
        }
        if (atPath.isEmpty()) {
            throw new Problem(HttpStatus.NOT_FOUND_404, "There is no such route. See /openapi.json.");
        }
        List<String> methods = atPath.stream().map(route -> route.method().name()).toList();
        int index = methods.indexOf(request.getMethod().replace("HEAD", "GET"));
        if (index < 0) {
            response.getHeaders().put("Allow", String.join(", ", methods).replace("GET", "GET, HEAD"));
            throw new Problem(HttpStatus.METHOD_NOT_ALLOWED_405, atPath.getFirst().path() + " takes only " + String.join(" or ", methods) + ".");
        }
        return atPath.get(index);
    }

    private Reply queued(Route route, Request request, Call call, Caller caller) throws IOException {
        if (request.getLength() > limits.bodyBytes()) {
            throw PostedFile.tooLarge(limits.bodyBytes());
        }
        BodyLoad load = route.method() == Route.Method.POST
                ? BodyLoad.of(receive(request, call, caller), route, call.parameters())
                        .within(limits.bodyHeapBytes())
                : BodyLoad.NONE;
        if (load.isLarge()) {
            call.stopOn(heap::refuseIfNearlyFull);
        }
        WorkQueue queue = route.cost() == Route.Cost.HEAVY || load.isLarge() ? heavy : light;
        queue.join(caller, load.heapBytes());
        try {
            caller.startListening();
            queue.awaitTurn(caller);
            return run(route, call);
        } finally {
            queue.leave(caller);
        }
    }

    /** Uploads are counted apart, so that a slow one keeps no other call from its turn. */
    private PostedFile receive(Request request, Call call, Caller caller) throws IOException {
        if (String.valueOf(request.getHeaders().get("Content-Type")).startsWith("multipart/")) {
            throw Problem.badInput(
                    Problem.BODY, "The body is a form. Post the file itself, as with curl --data-binary @FILE.");
        }
        uploads.join(caller, 0);
        try {
            return call.receive(Content.Source.asInputStream(request), limits.bodyBytes());
        } finally {
            uploads.leave(caller);
        }
    }

    private Reply run(Route route, Call call) {
        try {
            return route.action().answer(call);
        } catch (Problem | Caller.LeftException e) {
            throw e;
        } catch (BadInputException e) {
            throw refusal(e.message(), e.suspects(), route, call);
        } catch (JobLimits.Exceeded e) {
            throw refusal(e.message(), e.message().settings(), route, call);
        } catch (OutOfMemoryError e) {
            throw new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE_503,
                    "The service ran out of memory. Give a shorter range, or try again.");
        } catch (IOException | RuntimeException | InternalError e) {
            log.accept(route.path() + " failed: " + e);
            throw new Problem(
                    HttpStatus.INTERNAL_SERVER_ERROR_500, call.spelled(Message.of("The service failed: ", e)));
        }
    }

    /** The parameter at fault is the first suspect that the route has; failing that, a posted file is. */
    private Problem refusal(Message message, List<Setting> suspects, Route route, Call call) {
        String parameter = suspects.stream()
                .map(setting -> wording.forCaller().spell(setting, ""))
                .filter(name ->
                        route.parameters().stream().anyMatch(own -> own.name().equals(name)))
                .findFirst()
                .orElse(route.method() == Route.Method.POST ? Problem.BODY : "");
        return Problem.badInput(parameter, call.spelled(message));
    }

    private static void send(Reply reply, Response response, Caller caller) throws IOException {
        HttpFields.Mutable headers = response.getHeaders();
        headers.put("Content-Type", reply.mediaType())
                .put("Content-Length", reply.length())
                .put("Cache-Control", "no-store")
                .put("X-Content-Type-Options", "nosniff")
                .put("Content-Security-Policy", PAGE_POLICY);
        reply.headers().forEach(headers::put);
        if (caller.spoiledTheConnection()) {
            headers.put("Connection", "close");
        }
        response.setStatus(reply.status());
        try (OutputStream out = new BufferedOutputStream(Content.Sink.asOutputStream(response), 1 << 16)) {
            reply.content().writeTo(out);
        }
    }
}
