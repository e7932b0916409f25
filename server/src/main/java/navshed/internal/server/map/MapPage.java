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
    private static final List<String> OWN_FILES = List.of(
            "map.css", "app.js", "state.js", "service.js", "layers.js", "turbines.js", "downloads.js", "page.js");

    private MapPage() {}

    public static List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(file("/", "/navshed/map/index.html", "The live map.")));
        OWN_FILES.forEach(name -> routes.add(file("/map/" + name, "/navshed/map/" + name, "Part of the map.")));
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
