package navshed.internal.analysis.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.ceiling.Surface;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.RadarZones;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Relief;

/**
 * A scene and the obstacles in it. Some rules, such as an angle, have no outer edge. So files are read further out, and
 * the range grows to hold each obstacle that a rule could reach. Where it may not grow, those are listed as not judged.
 *
 * @param lists one for each file. Only the first file's obstacles set the range.
 */
public record FarmScene(Scene scene, List<ObstacleList> lists) {
    /** How high above the site a tip is taken to reach at most, on a smooth Earth. It bounds the search for rows. */
    private static final double HIGHEST_TIP_ON_FLAT_M = 1000;

    /** The same on terrain, where an obstacle may stand on a mountain. */
    private static final double HIGHEST_TIP_M = 3000;

    private static final double LONGEST_BLADE_M = 200;

    /** Room behind the furthest obstacle. */
    private static final double SPARE_M = 100;

    /**
     * What to open.
     *
     * @param rangeM the range, or the least if {@code mayGrow}
     * @param wantedM from the first file's obstacles, a further range to grow to, as for their zones
     */
    public record Request(
            BeaconSpec beacon,
            List<Rule> rules,
            List<ObstacleFile> files,
            double rangeM,
            boolean mayGrow,
            ToDoubleFunction<List<Obstacle>> wantedM) {}

    /** Reads the files, and then opens the terrain. */
    public static FarmScene open(Request request, JobContext context) {
        context.facilities().files().requireFor(request.rules());
        Workspace workspace = context.workspace();
        LocalPlane near = new LocalPlane(request.beacon().position(), request.rangeM());
        LocalPlane wide = widePlane(request, context.files().isFlat(), near);
        List<ObstacleList> lists = readAll(request.files(), wide, workspace);
        JobContext opened = context.openedFor(wide);
        Scene scene = Scene.of(request.beacon(), opened.around(near), opened);
        List<Obstacle> reached = reachedPastTheRange(scene, request.rules(), lists.getFirst(), wide, opened.reader());
        double farthestM =
                reached.stream().mapToDouble(FarmScene::distanceM).max().orElse(0);
        double rangeM = Math.max(
                reached.isEmpty() ? 0 : Math.ceil(farthestM + SPARE_M),
                request.wantedM()
                        .applyAsDouble(lists.getFirst().obstacles().stream()
                                .filter(one -> !(distanceM(one) > Math.max(near.rangeM(), farthestM)))
                                .toList()));
        if (request.mayGrow() && rangeM > near.rangeM()) {
            scene = scene.widenedTo(Math.min(rangeM, wide.rangeM()));
        }
        double heldM = scene.plane().rangeM();
        List<ObstacleList> inRange = new ArrayList<>();
        for (ObstacleList list : lists) {
            List<String> unjudged = !inRange.isEmpty()
                    ? List.of()
                    : reached.stream()
                            .filter(one -> distanceM(one) > heldM)
                            .map(Obstacle::id)
                            .toList();
            inRange.add(list.within(
                    heldM,
                    unjudged,
                    inRange.isEmpty() && list.outOfRange() > 0 && reachPast(wide, request.rules(), scene)
                            ? list.outOfRange()
                            : 0));
            if (inRange.getLast().obstacles().isEmpty() && !list.obstacles().isEmpty()) {
                workspace.feedback().warn(ObstacleReader.nothingInRange(list.file()));
            }
        }

        return new FarmScene(scene, inRange);
    }

    /** Whether any rule about facilities may reach past a plane, where the rows of a file are counted but not read. */
    private static boolean reachPast(LocalPlane wide, List<Rule> rules, Scene scene) {
        BiPredicate<LatLon, Double> reaches =
                (at, reachM) -> wide.site().offsetTo(at).length() + reachM > wide.rangeM();
        Surroundings around = scene.surroundings();
        return Rules.aboutFacilities(rules).stream()
                .anyMatch(rule -> rule.anywhere().isPresent()
                        || switch (rule.list()) {
                            case AIRPORTS ->
                                around.airports().placed().stream()
                                        .anyMatch(one -> reaches.test(one.position(), one.reachM()));
                            case RADARS ->
                                around.radars().stream()
                                        .anyMatch(one -> reaches.test(one.position(), RadarZones.reachM(one)));
                            default ->
                                around.areas().stream()
                                        .map(AreaFloor::of)
                                        .anyMatch(
                                                one -> reaches.test(one.origin().orElseThrow(), one.reachM()));
                        });
    }

    private static double distanceM(Obstacle obstacle) {
        return obstacle.place().map(Xy::length).orElse(Double.NaN);
    }

    private static LocalPlane widePlane(Request request, boolean flat, LocalPlane near) {
        double reachM = Rules.aboutFacilities(request.rules()).isEmpty() ? 0 : Rules.LONGEST_DEFAULT_RANGE_M;
        for (BeaconRule rule : Rules.aboutBeacon(request.rules())) {
            reachM = Math.max(reachM, request.beacon().reachM(rule, flat ? HIGHEST_TIP_ON_FLAT_M : HIGHEST_TIP_M));
        }
        reachM = Math.min(reachM, LocalPlane.longestRangeM(near.site()));
        return reachM > near.rangeM() ? new LocalPlane(near.site(), reachM) : near;
    }

    /** Before any terrain is imported, and with the faults of all files together. */
    private static List<ObstacleList> readAll(List<ObstacleFile> files, LocalPlane plane, Workspace workspace) {
        List<ObstacleList> lists = new ArrayList<>();
        List<Message> faults = new ArrayList<>();
        for (ObstacleFile file : files) {
            try {
                lists.add(ObstacleReader.read(file, plane, workspace));
            } catch (BadInputException e) {
                faults.add(e.message());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(Message.join("\n", faults));
        }
        return lists;
    }

    /**
     * Those that a rule reaches over a smooth Earth at the lowest ground in range. Where an obstacle's own ground is
     * unknown, it is taken to be as high as the highest in range.
     */
    private static List<Obstacle> reachedPastTheRange(
            Scene scene, List<Rule> rules, ObstacleList list, LocalPlane wide, TerrainReader terrainReader) {
        List<Obstacle> far = list.obstacles().stream()
                .filter(one -> distanceM(one) > scene.plane().rangeM())
                .toList();
        if (far.isEmpty()) {
            return far;
        }
        PlacedTerrain near = scene.placedTerrain();
        Relief relief = near.relief(near.cellsInRange());
        Optional<GroundReader> ground = terrainReader.under(
                wide, far.stream().map(one -> one.place().orElseThrow()).toList());
        Beacon beacon = scene.beacon();
        double lowestM = Math.min(beacon.groundM(), relief.minM());
        double offsetM = scene.spec().dmeAt().length();
        List<BeaconRule> aboutBeacon = Rules.aboutBeacon(rules);
        List<SurfaceCeiling> ceilings = aboutBeacon.stream()
                .map(rule -> new SurfaceCeiling(
                        rule.dependsOnTerrain()
                                ? List.of(Surface.shadowOfSphere(beacon, lowestM))
                                : rule.smoothEarthSurfaces(beacon)))
                .toList();
        Set<Integer> nearFacilities = nearFacilities(far, rules, wide, scene);
        return IntStream.range(0, far.size())
                .filter(index -> {
                    Obstacle one = far.get(index);
                    Xy place = one.place().orElseThrow();
                    double groundM =
                            ground.map(reader -> reader.elevationM(place)).orElse(Double.NaN);
                    groundM = Double.isNaN(groundM) ? Math.max(beacon.groundM(), relief.maxM()) : groundM;
                    groundM = scene.loadedTerrain().files().isFlat() ? groundM : Math.max(0, groundM);
                    double tipM = one.fault().isEmpty() ? one.footOnM(groundM) + one.heightOnM(groundM) : Double.NaN;
                    return nearFacilities.contains(index)
                            || IntStream.range(0, aboutBeacon.size())
                                    .anyMatch(i -> aboutBeacon.get(i).reachM().isPresent()
                                            ? place.length() - offsetM
                                                    <= aboutBeacon
                                                            .get(i)
                                                            .reachM()
                                                            .getAsDouble()
                                            : !(tipM
                                                    <= ceilings.get(i)
                                                            .elevationM(0, Math.max(0, place.length() - offsetM))));
                })
                .mapToObj(far::get)
                .toList();
    }

    /** The numbers of the obstacles that an airport, a radar or an area may reach under the rules. */
    private static Set<Integer> nearFacilities(List<Obstacle> far, List<Rule> rules, LocalPlane plane, Scene scene) {
        Set<Integer> near = new HashSet<>();
        if (Rules.aboutFacilities(rules).isEmpty()) {
            return near;
        }
        Vicinity places = new Vicinity(
                far.stream()
                        .map(one -> one.place().map(plane::toLonLat).map(LatLon::of))
                        .toList(),
                LONGEST_BLADE_M);
        for (FacilityRule rule : Rules.aboutFacilities(rules)) {
            rule.facilities(scene.surroundings(), places).forEach(facility -> near.addAll(facility.reached(places)));
        }
        return near;
    }
}
