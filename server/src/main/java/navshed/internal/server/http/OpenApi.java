package navshed.internal.server.http;

import java.util.List;
import java.util.Locale;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.io.json.Fields;

/** Describes routes as OpenAPI 3.0, from the same definitions that answer them. */
final class OpenApi {
    private OpenApi() {}

    static Fields of(List<Route> routes, boolean needsToken) {
        Fields paths = new Fields();
        for (Route route : routes) {
            Fields methods = paths.values().get(route.path()) instanceof Fields earlier ? earlier : new Fields();
            String method = route.method().name().toLowerCase(Locale.ROOT);
            paths.object(route.path(), methods.object(method, operation(route, methods.values().isEmpty() ? "" : "_" + method)));
        }
        Fields problem = type("object")
                .list("required", List.of("status", "detail"))
                .object(
                        "properties",
                        new Fields()
                                .object("type", type("string"))
                                .object("title", type("string"))
                                .object("status", type("integer"))
                                .object("detail", type("string").text("description", "The cause and the mend."))
                                .object(
                                        "parameter",
                                        type("string").text("description", "The one at fault, or 'body'.")));
        Fields components = new Fields()
                .object("schemas", new Fields().object("Problem", problem))
                .object(
                        "securitySchemes",
                        new Fields().object("token", type("http").text("scheme", "bearer")));
        return new Fields()
                .text("openapi", "3.0.3")
                .object(
                        "info",
                        new Fields()
                                .text("title", "navshed")
                                .text("version", Inputs.version())
                                .text(
                                        "description",
                                        "Parameters are the commands' options without the dashes. "
                                                + "Lengths need a unit: m, km, ft or nmi."))
                .list("servers", List.of(new Fields().text("url", "/")))
                .list("security", needsToken ? List.of(new Fields().list("token", List.of())) : List.of())
                .object("paths", paths)
                .object("components", components);
    }

    /** @param suffix tells the second operation on a path from the first */
private static Fields operation(Route route, String suffix) {
        Fields operation = new Fields()
                .text(
                        "operationId",
                        route.path().equals("/")
                                ? "map"
                                : route.path().replaceFirst("^/(v1/)?", "").replaceAll("\\W", "_") + suffix)
                .text("summary", route.purpose())
                .list(
                        "parameters",
                        route.parameters().stream().map(OpenApi::parameter).toList());
        if (route.cost() == Route.Cost.PUBLIC) {
            operation.list("security", List.of());
        }
        if (route.method() == Route.Method.POST) {
            operation.object(
                    "requestBody",
                    new Fields()
                            .flag("required", true)
                            .text(
                                    "description",
                                    "The file of obstacles or sites itself: CSV, Excel, GeoJSON, KML, KMZ, GPX, DOF "
                                            + "or a zipped shapefile.")
                            .object("content", content(List.of("application/octet-stream"))));
        }
        Fields warnings = new Fields()
                .text("description", "A JSON array of what to know before trusting the answer. Absent if nothing.")
                .object("schema", type("string"));
        Fields refusal = new Fields()
                .text(
                        "description",
                        "400 bad input, 401 no token, 403 a wrong host or site, 413 too large a body, 503 busy.")
                .object(
                        "content",
                        new Fields()
                                .object(
                                        Problem.MEDIA_TYPE,
                                        new Fields()
                                                .object(
                                                        "schema",
                                                        new Fields().text("$ref", "#/components/schemas/Problem"))));
        return operation.object(
                "responses",
                new Fields()
                        .object(
                                "200",
                                new Fields()
                                        .text("description", "The answer.")
                                        .object("headers", new Fields().object(WarningsHeader.NAME, warnings))
                                        .object("content", content(route.mediaTypes())))
                        .object("default", refusal));
    }

    private static Fields content(List<String> mediaTypes) {
        Fields content = new Fields();
        mediaTypes.forEach(name -> content.object(
                name.replaceFirst(";.*", ""),
                new Fields()
                        .object(
                                "schema",
                                name.endsWith("json")
                                        ? type("object")
                                        : type("string").text("format", "binary"))));
        return content;
    }

    private static Fields parameter(Route.Parameter parameter) {
        String label = parameter.label();
        Fields value = label.isEmpty()
                ? type("boolean")
                : label.contains("|") ? type("string").list("enum", List.of(label.split("\\|", -1))) : type("string");
        return new Fields()
                .text("name", parameter.name())
                .text("in", "query")
                .text("description", (label.isEmpty() || label.contains("|") ? "" : label + ": ") + parameter.help())
                .object(
                        "schema",
                        parameter.repeats()
                                ? type("array")
                                        .count("maxItems", ServiceSettings.Limits.MOST_VALUES)
                                        .object("items", value)
                                : value);
    }

    private static Fields type(String name) {
        return new Fields().text("type", name);
    }
}
