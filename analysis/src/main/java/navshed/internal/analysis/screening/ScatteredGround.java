package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.io.terrain.RasterSource;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;

/**
 * Reads the ground under obstacles that may lie all over the Earth, by loading the terrain round each cluster of them.
 * For one thread.
 */
final class ScatteredGround {
    /** A cluster this wide fits one plane even on terrain of 1 m. */
    private static final double CLUSTER_DEG = 0.5;

    private static final double SPARE_M = 200;

    private final JobContext context;
    private final Set<RasterSource> sources = new LinkedHashSet<>();
    private final Set<RasterSource> landCover = new LinkedHashSet<>();
    private final List<String> uncovered = new ArrayList<>();

    /** The context's files must be open. */
    ScatteredGround(JobContext context) {
        this.context = context;
    }

    /** The obstacles' places are longitude and latitude. They keep their order, and have no limits yet. */
    List<Judgement> under(List<Obstacle> obstacles) {
        List<Judgement> standing = wherever(obstacles);
        if (!uncovered.isEmpty() && context.files().gaps().missing() == GapPolicy.Missing.FAIL) {
            throw new BadInputException(Message.of(
                    "No terrain lies under " + Words.some(uncovered, 3) + ". Add terrain, or leave out ",
                    Setting.MISSING_TERRAIN.to("fail"),
                    "."));
        }
        return standing;
    }

    /** The same for places that are only tried: where no terrain lies, the ground is unknown and nothing is refused. */
    List<Judgement> wherever(List<Obstacle> obstacles) {
        List<Judgement> standing = new ArrayList<>();
        Map<Long, List<Integer>> clusters = new LinkedHashMap<>();
        LatLon first = null;
        for (Obstacle obstacle : obstacles) {
            Optional<LatLon> position = obstacle.place().map(LatLon::of);
            if (position.isPresent()) {
                first = first == null ? position.get() : first;
                long across = Math.round((position.get().lonDeg() - first.lonDeg()) / CLUSTER_DEG);
                long up = Math.round((position.get().latDeg() - first.latDeg()) / CLUSTER_DEG);
                clusters.computeIfAbsent(up * 10_000 + across, unused -> new ArrayList<>())
                        .add(standing.size());
            }
            standing.add(new Judgement(obstacle, position, Double.NaN, false, List.of()));
        }
        Optional<Box> bounds = context.reader().bounds();
        int done = 0;
        for (List<Integer> cluster : clusters.values()) {
            read(cluster, standing, bounds);
            context.workspace().feedback().progress("Ground", ++done, clusters.size());
        }
        return standing;
    }

    private void read(List<Integer> cluster, List<Judgement> standing, Optional<Box> terrainBounds) {
        List<Xy> lonLats = cluster.stream()
                .map(i -> standing.get(i).position().orElseThrow().lonLat())
                .toList();
        Box box = Box.of(lonLats);
        Optional<LoadedTerrain> terrain = Optional.empty();
        if (terrainBounds.isEmpty()
                || terrainBounds
                        .get()
                        .padded(1, 1)
                        .intersects(box.shiftedX(LatLon.lonNear(
                                        box.centre().x(),
                                        terrainBounds.get().centre().x())
                                - box.centre().x()))) {
            LatLon centre = LatLon.of(box.centre());
            double radiusM = box.corners().stream()
                    .mapToDouble(corner -> centre.offsetTo(LatLon.of(corner)).length())
                    .max()
                    .orElseThrow();
            terrain = context.reader().around(new LocalPlane(centre, radiusM + SPARE_M));
        }
        if (terrain.isEmpty()) {
            cluster.forEach(i -> uncovered.add(standing.get(i).obstacle().id()));
            return;
        }
        sources.addAll(terrain.get().sources());
        landCover.addAll(terrain.get().landCover());
        PlacedTerrain placed = terrain.get().placedTerrain();
        GroundReader ground = new GroundReader(placed);
        boolean mayHoldWater = terrain.get().merged().mayHoldWater();
        for (int i = 0; i < cluster.size(); i++) {
            Judgement one = standing.get(cluster.get(i));
            double groundM = ground.elevationM(placed.plane().fromLonLat(lonLats.get(i)));
            if (Double.isNaN(groundM)
                    && context.files().gaps().missing() == GapPolicy.Missing.FAIL
                    && !terrain.get().merged().covers(lonLats.get(i))) {
                uncovered.add(one.obstacle().id());
            }
            standing.set(
                    cluster.get(i),
                    new Judgement(one.obstacle(), one.position(), groundM, mayHoldWater && groundM < 0, List.of()));
        }
    }

    /** The terrain that was read, for the record. */
    Fields inputs() {
        return Inputs.terrain(context.files(), List.copyOf(sources), List.copyOf(landCover), OptionalInt.empty());
    }
}
