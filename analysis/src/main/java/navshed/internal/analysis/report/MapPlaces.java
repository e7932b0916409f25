package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;

/** The labelled points of a report's map, with the keys by which the tables' rows lead to them. */
final class MapPlaces {
    /** The layer of a point. Where two are equally near a click, the earlier is picked. */
    enum Kind {
        FAIL("Proposed: fails"),
        UNKNOWN("Proposed: cannot be judged"),
        PASS("Proposed: passes"),
        BEACON("The study\u2019s beacon"),
        FACILITY("Facility that sets a limit"),
        MOVE("Where a move would put it"),
        EXISTING("Existing: no rule judges it"),
        REMOVED("Existing: to be taken down"),
        OTHER("Other facility");

        private final String caption;

        Kind(String caption) {
            this.caption = caption;
        }
    }

    /** A facility's name says what kind it is, and its id does not. */
    private record Place(
            String key, Kind kind, String id, String name, Xy lonLat, List<List<String>> rows, Optional<Xy> from) {}

    private final double middleDeg;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, String> facilityKeys = new HashMap<>();

    /** Longitudes are kept within 180 degrees of the plane's, so that a farm across the antimeridian stays whole. */
    MapPlaces(LocalPlane plane) {
        this.middleDeg = plane.site().lonDeg();
    }

    static String key(Appraisal turbine) {
        return "t" + turbine.row();
    }

    /** Empty if the facility has no point. */
    String keyOf(Rule rule, LimitSource source) {
        return facilityKeys.getOrDefault(name(rule, source), "");
    }

    private static String name(Rule rule, LimitSource source) {
        return rule.text() + "\n" + source.id() + "\n" + source.name();
    }

    private Xy near(LatLon at) {
        return new Xy(LatLon.lonNear(at.lonDeg(), middleDeg), at.latDeg());
    }

    void addTurbines(List<Appraisal> turbines, PlainWords plain) {
        for (Appraisal one : turbines) {
            one.judged().position().map(this::near).ifPresent(at -> {
                Map<String, String> cells = new TurbineWords(one, plain).byHeading();
                List<List<String>> rows = cells.entrySet().stream()
                        .filter(cell -> !cell.getValue().isEmpty())
                        .map(cell -> List.of(cell.getKey(), cell.getValue()))
                        .toList();
                places.add(new Place(
                        key(one), Kind.valueOf(one.verdict().name()), one.id(), one.id(), at, rows, Optional.empty()));
                one.move()
                        .flatMap(move -> move.found().to())
                        .flatMap(Judgement::position)
                        .ifPresent(to -> places.add(new Place(
                                "",
                                Kind.MOVE,
                                one.id(),
                                one.id() + ", moved",
                                near(to),
                                List.of(List.of(TurbineWords.MOVE, cells.getOrDefault(TurbineWords.MOVE, ""))),
                                Optional.of(at))));
            });
        }
    }

    /** A note says what part it plays in the verdict. */
    void addExisting(Kind kind, String id, LatLon at, double heightM, String note) {
        places.add(new Place(
                "",
                kind,
                id,
                id,
                near(at),
                List.of(List.of("Existing", note), List.of(TurbineWords.HEIGHT, Page.feet(heightM))),
                Optional.empty()));
    }

    /** One point stands for all of a facility's rules. A row says what one of them comes to. */
    void addFacility(Kind kind, Rule rule, LimitSource source, LatLon at, String finding) {
        // The point of a chart or an airway is only the middle of its plane.
        if (!source.kind().isAtAPlace() && source.kind() != LimitSource.Kind.AREA) {
            return;
        }
        Place place = facility(kind, source.id(), LimitWords.label(source), at);
        if (place.rows.isEmpty()) {
            place.rows.add(List.of("Facility", LimitWords.facilityInFull(source)));
        }
        List<String> row = List.of(rule.title(), finding);
        if (!place.rows.contains(row)) {
            place.rows.add(row);
        }
        facilityKeys.put(name(rule, source), place.key);
    }

    /** Unless it has a point already. */
    void addIdleFacility(Kind kind, String id, String name, LatLon at) {
        Place place = facility(kind, id, name, at);
        if (place.rows.isEmpty()) {
            place.rows.add(List.of("Facility", "It sets no limit on a proposed obstacle."));
        }
    }

    private Place facility(Kind kind, String id, String name, LatLon at) {
        Xy lonLat = near(at);
        return places.stream()
                .filter(place ->
                        place.key.startsWith("f") && place.id.equals(id) && place.lonLat.distanceTo(lonLat) < 1e-6)
                .findFirst()
                .orElseGet(() -> {
                    places.add(new Place(
                            "f" + places.size(), kind, id, name, lonLat, new ArrayList<>(), Optional.empty()));
                    return places.getLast();
                });
    }

    /** The longitudes and latitudes of the proposed obstacles and of their moves. */
    List<Xy> farm() {
        return places.stream()
                .filter(place -> place.key.startsWith("t") || place.kind == Kind.MOVE)
                .map(Place::lonLat)
                .toList();
    }

    /** A layer for each kind that has a point. */
    List<Fields> layers() {
        return Stream.of(Kind.values())
                .filter(kind -> places.stream().anyMatch(place -> place.kind == kind))
                .map(kind -> new Fields()
                        .text("kind", Words.label(kind))
                        .text("name", kind.caption)
                        .list(
                                "places",
                                places.stream()
                                        .filter(place -> place.kind == kind)
                                        .map(MapPlaces::fields)
                                        .toList()))
                .toList();
    }

    private static Fields fields(Place place) {
        Fields fields = new Fields()
                .text("key", place.key)
                .text("name", place.name)
                .numbers("at", List.of(place.lonLat.y(), place.lonLat.x()), 7)
                .list("rows", place.rows);
        place.from.ifPresent(from -> fields.numbers("from", List.of(from.y(), from.x()), 7));
        return fields;
    }
}
