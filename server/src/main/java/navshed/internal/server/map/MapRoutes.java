package navshed.internal.server.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.livemap.Landmarks;
import navshed.internal.analysis.maps.ReliefTile;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.WarmTerrain;
import navshed.internal.analysis.study.StudyText;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.ground.BelowSea;
import navshed.internal.io.json.Fields;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.server.http.Call;
import navshed.internal.server.http.Reply;
import navshed.internal.server.http.Route;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Region;

/**
 * What the map needs to know of the service's terrain and lists.
 *
 * @param navaids the service's list of beacons
 * @param clutterHeights the table that its land cover's heights came from
 */
public record MapRoutes(WarmTerrain terrain, Optional<Path> navaids, Optional<Path> clutterHeights) {
    /** A beacon this far outside the terrain may still have some of it in range. */
    private static final double MARGIN_DEG = 0.5;

    public List<Route> routes() {
        List<Route.Parameter> tile = List.of(
                Route.Parameter.one(
                        "z", "N", "The zoom, from " + ReliefTile.LEAST_ZOOM + " to " + ReliefTile.GREATEST_ZOOM + "."),
                Route.Parameter.one("x", "N", "The column, from the west."),
                Route.Parameter.one("y", "N", "The row, from the north."));
        return List.of(
                new Route(
                        Route.Method.GET,
                        "/v1/terrain",
                        "Where the terrain lies, the beacons near it, and how a study file names both.",
                        List.of(),
                        List.of(Format.JSON.mediaType()),
                        Route.Cost.LIGHT,
                        this::describe),
                new Route(
                        Route.Method.GET,
                        "/v1/relief",
                        "One tile of shaded relief in Web Mercator. Unknown ground is clear.",
                        tile,
                        List.of(Format.PNG.mediaType()),
                        Route.Cost.LIGHT,
                        this::relief),
                new Route(
                        Route.Method.GET,
                        "/v1/map/facilities",
                        "The beacons, airports, radars and areas of the service's lists that lie in a box.",
                        List.of(Route.Parameter.one("area", "SOUTH,WEST,NORTH,EAST", "The box.")),
                        List.of(Format.JSON.mediaType()),
                        Route.Cost.LIGHT,
                        this::facilities),
                new Route(
                        Route.Method.GET,
                        "/v1/map/typed",
                        "A position and tip heights as every command reads them, in degrees and metres.",
                        List.of(
                                Route.Parameter.one("position", "LAT,LON", "In any usual notation."),
                                Route.Parameter.one("obstacle-height", "LENGTH,...", "As in 125m,492ft.")),
                        List.of(Format.JSON.mediaType()),
                        Route.Cost.NONE,
                        MapRoutes::typed));
    }

    private Reply facilities(Call call) {
        JobContext context = terrain.context(terrain.files(), call);
        return Reply.json(new Landmarks(context.facilities(), context.workspace())
                .in(call.required("area", Region::box).bounds()));
    }

    private static Reply typed(Call call) {
        Fields read = new Fields();
        if (call.parameters().containsKey("position")) {
            read.position(call.required("position", Positions::parse).lonLat());
        }
        if (call.parameters().containsKey("obstacle-height")) {
            List<Double> heightsM = call.required(
                    "obstacle-height",
                    text -> Quantities.items(text).stream()
                            .map(Quantities::heightM)
                            .toList());
            read.numbers("heights_m", heightsM, 6);
        }
        return Reply.json(read);
    }

    private Reply describe(Call call) {
        TerrainFiles files = terrain.files();
        JobContext context = terrain.context(files, call);
        Optional<Box> bounds = context.reader().bounds();
        List<Navaid> all = navaids.map(path -> new NavaidFile(path).all()).orElse(List.of());
        return Reply.json(new Fields()
                .numbers(
                        "bounds",
                        bounds.map(box -> List.of(box.minY(), box.minX(), box.maxY(), box.maxX()))
                                .orElse(List.of()),
                        6)
                .count("least_zoom", ReliefTile.LEAST_ZOOM)
                .count("greatest_zoom", ReliefTile.GREATEST_ZOOM)
                .text(
                        "below_sea",
                        files.gaps().belowSea() == BelowSea.UNSTATED
                                ? ""
                                : files.gaps().belowSea().name().toLowerCase(Locale.ROOT))
                .text("study_terrain", StudyText.terrain(files, clutterHeights))
                .text("study_navaids", navaids.map(StudyText::path).orElse(null))
                .list(
                        "study_facilities",
                        StudyText.facilities(context.facilities().files()))
                .list(
                        "navaids",
                        all.stream()
                                .filter(navaid -> isListed(navaid, bounds))
                                .map(navaid -> listed(navaid, all))
                                .toList())
                .list("facility_rules", facilityRules(context.facilities().files())));
    }

    private static List<Fields> facilityRules(FacilityFiles files) {
        return Rules.distinct(FacilityFiles.AROUND_A_SITE.stream()
                        .filter(files::has)
                        .<Rule>flatMap(list -> Rules.about(list).stream())
                        .toList())
                .stream()
                .map(Inputs::rule)
                .toList();
    }

    private static boolean isListed(Navaid navaid, Optional<Box> bounds) {
        return AreaZonesJob.USUAL_TYPES.stream().anyMatch(navaid.type()::contains)
                && navaid.position()
                        .filter(place -> bounds.map(box -> box.padded(MARGIN_DEG, MARGIN_DEG)
                                        .contains(new Xy(
                                                LatLon.lonNear(
                                                        place.lonDeg(),
                                                        box.centre().x()),
                                                place.latDeg())))
                                .orElse(true))
                        .isPresent();
    }

    /** Its key is what the parameter {@code navaid} takes: the shortest that finds it alone. */
    private static Fields listed(Navaid navaid, List<Navaid> all) {
        List<Navaid> namesakes = all.stream()
                .filter(other -> other.ident().equalsIgnoreCase(navaid.ident()))
                .toList();
        boolean typeTells = namesakes.stream()
                        .filter(other -> other.type().equals(navaid.type()))
                        .count()
                == 1;
        return new Fields()
                .text(
                        "key",
                        navaid.ident()
                                + (namesakes.size() == 1
                                        ? ""
                                        : ":"
                                                + (typeTells
                                                        ? navaid.type()
                                                        : navaid.origin().line())))
                .text("name", navaid.ident() + " (" + String.join(", ", navaid.tags()) + ")")
                .position(ListedBeacons.of(navaid).position().lonLat());
    }

    private Reply relief(Call call) {
        int zoom = call.required(
                "z", text -> Quantities.wholeNumber(text, ReliefTile.LEAST_ZOOM, ReliefTile.GREATEST_ZOOM));
        Function<String, Integer> index = text -> Quantities.wholeNumber(text, 0, (1 << zoom) - 1);
        ReliefTile tile = new ReliefTile(zoom, call.required("x", index), call.required("y", index));
        return terrain.retrying(() -> Reply.of(
                Format.PNG.mediaType(),
                tile.draw(terrain.context(terrain.files(), call).reader()).png()));
    }
}
