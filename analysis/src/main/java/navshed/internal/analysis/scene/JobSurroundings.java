package navshed.internal.analysis.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import navshed.internal.airports.AirportList;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.clearance.PublishedAltitudes;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Radar;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;

/** The facilities of one job, and the terrain around its radars. The job's files must be open. */
record JobSurroundings(JobContext context, EffectiveEarth earth, Map<String, GroundSpan> grounds)
        implements Surroundings, Lookout.Terrains {
    /** Room behind the furthest place. */
    private static final double SPARE_M = 100;

    /** The terrain is also read this far round each place, since a list's positions are not exact. */
    private static final double AROUND_M = 100;

    JobSurroundings(JobContext context, EffectiveEarth earth) {
        this(context, earth, new ConcurrentHashMap<>());
    }

    @Override
    public GroundSpan groundAround(LatLon origin, List<Xy> places) {
        return grounds.computeIfAbsent(origin + " " + places.size(), unused -> readGround(origin, places));
    }

    private GroundSpan readGround(LatLon origin, List<Xy> places) {
        List<Xy> points = new ArrayList<>();
        for (Xy place : places) {
            for (int i = 0; i < 9; i++) {
                int north = i / 3 - 1;
                points.add(new Xy(place.x() + (i % 3 - 1) * AROUND_M, place.y() + north * AROUND_M));
            }
        }
        double rangeM = points.stream().mapToDouble(Xy::length).max().orElseThrow() + SPARE_M;
        Optional<GroundReader> ground = rangeM > LocalPlane.longestRangeM(origin)
                ? Optional.empty()
                : context.reader().under(new LocalPlane(origin, rangeM), points);
        DoubleSummaryStatistics known = ground.stream()
                .flatMapToDouble(reader -> points.stream().mapToDouble(reader::elevationM))
                .filter(Double::isFinite)
                .summaryStatistics();
        return known.getCount() == 0 ? GroundSpan.UNKNOWN : new GroundSpan(known.getMin(), known.getMax());
    }

    @Override
    public AirportList airports() {
        return given(Setting.AIRPORTS).airports(context.workspace());
    }

    @Override
    public List<Radar> radars() {
        return given(Setting.RADARS).radars(context.workspace());
    }

    @Override
    public List<FlightArea> areas() {
        return given(Setting.AREAS).areas(context.workspace());
    }

    @Override
    public PublishedAltitudes altitudes() {
        return context.facilities().flight();
    }

    private FacilityLists given(Setting list) {
        if (!context.facilities().files().has(list)) {
            throw Surroundings.notGiven(list);
        }
        return context.facilities();
    }

    @Override
    public Lookout.Terrains terrains() {
        return this;
    }

    @Override
    public Optional<PlacedTerrain> towards(LatLon radar, List<Xy> places) {
        double rangeM = places.stream().mapToDouble(Xy::length).max().orElse(0) + SPARE_M;
        return loaded(
                radar,
                () -> context.reader()
                        .towards(new LocalPlane(radar, rangeM), places)
                        .map(SurveyedTerrain::new));
    }

    @Override
    public Optional<PlacedTerrain> around(LatLon radar, double rangeM) {
        return loaded(radar, () -> context.gridAround(new LocalPlane(radar, rangeM)));
    }

    /** Terrain that cannot be loaded for one radar leaves what that radar sees unknown, and stops nothing else. */
    private Optional<PlacedTerrain> loaded(LatLon radar, Supplier<Optional<SurveyedTerrain>> loader) {
        try {
            return loader.get().map(terrain -> terrain.placed(() -> {}));
        } catch (BadInputException e) {
            context.workspace()
                    .feedback()
                    .warn(Message.of(
                            "The terrain around the radar at " + radar
                                    + " cannot be loaded, so what it sees is unknown. ",
                            e));
            return Optional.empty();
        }
    }
}
