package navshed.internal.echo;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Assessor;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Sighting;
import navshed.internal.farm.Tower;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/**
 * Stands obstacles on the terrain, fills in their towers' sizes, and finds which of them the model can compute.
 *
 * @param usual the sizes of towers whose rows give none; each is NaN if the user gives none either
 */
public record Turbines(Beacon beacon, PlacedTerrain terrain, Tower usual) {
    /** Of the hub height, for a tower whose diameter at the foot nobody gives. */
    public static final double BASE_SHARE = 0.055;

    /** The same at the top. */
    public static final double TOP_SHARE = 0.03;

    /** The slices' formula is for rays that are nearly level. */
    static final double STEEPEST_SLOPE = Math.tan(Math.toRadians(10));

    private static final double WIDEST_M = 50;
    private static final double NARROWEST_M = 0.01;
    private static final double TALLEST_M = 1000;

    /** Land and water under 0 m agree on a tower if its ground and its shadow move by no more than this. */
    private static final double SAME_M = 0.5;

    private record Outcome(Status status, String note) {}

    /** One turbine for each obstacle, in order. Trees only weaken an echo, so clutter hides no tower. */
    public List<Turbine> of(List<Obstacle> obstacles, boolean existing, Workers workers) {
        List<Assessment> seen = Assessor.sighted(beacon, terrain.bare(), obstacles, workers);
        return IntStream.range(0, obstacles.size())
                .mapToObj(i -> turbine(seen.get(i).onLand(), seen.get(i).overWater(), existing))
                .toList();
    }

    private Turbine turbine(Sighting dry, Sighting wet, boolean existing) {
        Obstacle obstacle = dry.obstacle();
        Tower given = obstacle.tower();
        double hubM = firstKnown(given.hubHeightM(), usual.hubHeightM());
        double baseM = firstKnown(given.baseDiameterM(), usual.baseDiameterM());
        double topM = firstKnown(given.topDiameterM(), usual.topDiameterM());
        Tower tower = new Tower(
                hubM,
                firstKnown(baseM, topM > BASE_SHARE * hubM ? topM : BASE_SHARE * hubM),
                firstKnown(topM, baseM < TOP_SHARE * hubM ? baseM : TOP_SHARE * hubM));
        Set<Turbine.Size> assumed = EnumSet.noneOf(Turbine.Size.class);
        Map.of(
                        Turbine.Size.HUB,
                        given.hubHeightM(),
                        Turbine.Size.BASE,
                        given.baseDiameterM(),
                        Turbine.Size.TOP,
                        given.topDiameterM())
                .forEach((size, givenM) -> {
                    if (Double.isNaN(givenM) && !Double.isNaN(hubM)) {
                        assumed.add(size);
                    }
                });
        Outcome standing = standing(dry, tower);
        if (standing.status == Status.OK && waterMatters(dry, wet, tower)) {
            terrain.sea().orElseThrow().onDoubt().run();
            standing = new Outcome(Status.TERRAIN, "it depends on whether ground under 0 m is land or water");
        }
        return new Turbine(
                obstacle.id(),
                existing,
                obstacle.place(),
                dry.groundM(),
                tower,
                assumed,
                dry.hiddenBelowM(),
                standing.status == Status.OK && hidesTower(dry, tower) && !hidesTip(dry, tower),
                standing.status,
                standing.note);
    }

    private Outcome standing(Sighting seen, Tower tower) {
        Obstacle obstacle = seen.obstacle();
        double hubM = tower.hubHeightM();
        if (obstacle.place().isEmpty() || !obstacle.fault().isEmpty()) {
            return new Outcome(Status.OBSTACLE, obstacle.fault().isEmpty() ? "its place is unknown" : obstacle.fault());
        }
        if (Double.isNaN(seen.groundM())) {
            return new Outcome(Status.TERRAIN, "its ground is unknown");
        }
        if (hubM > seen.heightM() + 1) {
            return new Outcome(Status.OBSTACLE, "its hub would be above its tip");
        }
        if (hidesTower(seen, tower)) {
            return new Outcome(
                    Status.OK,
                    hidesTip(seen, tower) ? "terrain hides it" : "terrain hides its tower, but not its rotor");
        }
        if (Double.isNaN(hubM)) {
            return new Outcome(Status.OBSTACLE, "it has no hub height");
        }
        if (hubM > TALLEST_M
                || Math.max(tower.baseDiameterM(), tower.topDiameterM()) > Math.min(WIDEST_M, hubM)
                || Math.min(tower.baseDiameterM(), tower.topDiameterM()) < NARROWEST_M) {
            return new Outcome(Status.OBSTACLE, "its sizes are not those of a tower");
        }
        if (seen.blind()) {
            return new Outcome(Status.TERRAIN, "unknown ground lies between it and the antenna");
        }
        return inReach(seen, hubM);
    }

    private Outcome inReach(Sighting seen, double hubM) {
        double antennaM = beacon.antennaElevationM();
        if (Math.max(seen.groundM() + hubM - antennaM, antennaM - seen.groundM()) > STEEPEST_SLOPE * seen.distanceM()) {
            return new Outcome(Status.OBSTACLE, "it is so near that rays from the antenna are steeper than 10 degrees");
        }
        double levelM = Math.min(seen.groundM(), beacon.groundM());
        double horizonM = beacon.earth().horizonDistanceM(antennaM, levelM)
                + beacon.earth().horizonDistanceM(seen.groundM() + hubM, levelM);
        return seen.distanceM() > horizonM
                ? new Outcome(
                        Status.OBSTACLE,
                        "it is seen across lower ground, from past the horizon of the model's level ground")
                : new Outcome(Status.OK, "");
    }

    /** With no hub height, only a hidden tip shows that. */
    private static boolean hidesTower(Sighting seen, Tower tower) {
        return seen.hiddenBelowM() >= tower.hubHeightM() || hidesTip(seen, tower);
    }

    /** Rotor and all. A tip that is not given is that of the usual rotor on this hub. */
    private static boolean hidesTip(Sighting seen, Tower tower) {
        double hubM = tower.hubHeightM();
        double tipM = firstKnown(
                seen.heightM(),
                firstKnown(hubM + seen.obstacle().widthM() / 2, hubM / (1 - Obstacle.USUAL_ROTOR_SHARE / 2)));
        return seen.hiddenBelowM() >= (hubM > tipM ? hubM : tipM);
    }

    private static boolean waterMatters(Sighting dry, Sighting wet, Tower tower) {
        return hidesTower(dry, tower)
                ? !hidesTower(wet, tower)
                : Math.abs(dry.groundM() - wet.groundM()) > SAME_M
                        || Math.abs(dry.hiddenBelowM() - wet.hiddenBelowM()) > SAME_M;
    }

    private static double firstKnown(double first, double second) {
        return Double.isNaN(first) ? second : first;
    }
}
