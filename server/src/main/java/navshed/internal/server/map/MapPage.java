package navshed.internal.server.map;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.io.files.Resources;
import navshed.internal.io.files.Source;
import navshed.internal.server.http.Reply;
import navshed.internal.server.http.Route;

/** The page and all that it loads, from inside the jars, so that it works with no network. */
public final class MapPage {
    private static final String LEAFLET = Resources.LEAFLET + "dist/";
    private static final String SCRIPTS = """
            app beacon card card-fields downloads edits facilities field-names ground land layout layout-csv
            legend lengths link moves opening page pins profile relief service settings study summary table
            tallies toolbar verdicts words zones""";

    private MapPage() {}

    public static List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(file("/", "/navshed/map/index.html", "The live map.")));
        Stream.concat(Stream.of("map.css"), Stream.of(SCRIPTS.split("\\s", -1)).map(name -> name + ".js"))
                .forEach(name -> routes.add(file("/map/" + name, "/navshed/map/" + name, "Part of the map.")));
        Stream.of("leaflet.js", "leaflet.css")
                .forEach(name -> routes.add(file("/map/" + name, LEAFLET + name, "Leaflet, which draws the map.")));
        return routes;
    }

    private static Route file(String path, String resource, String purpose) {
        String mediaType = "text/" + Source.extensionOf(resource).replace("js", "javascript") + "; charset=utf-8";
        return new Route(
                Route.Method.GET,
                path,
                purpose,
                List.of(),
                List.of(mediaType),
                Route.Cost.PUBLIC,
                call -> Reply.of(mediaType, Resources.text(resource).getBytes(StandardCharsets.UTF_8)));
    }
}
