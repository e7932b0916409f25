package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.rules.Rule;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Surroundings;

/** Judges obstacles, each on its own exact ray. */
public final class Assessor {
    private final Beacon beacon;
    private final Surroundings surroundings;
    private final List<Rule> rules;
    private final List<SurfaceCeiling> ceilings;
    private final boolean shielding;

    /** With shielding, an obstacle whose tip is under the bare terrain's horizon breaks no rule. */
    public Assessor(Beacon beacon, Surroundings surroundings, List<Rule> rules, boolean shielding) {
        this.beacon = beacon;
        this.surroundings = surroundings;
        this.rules = List.copyOf(rules);
        this.ceilings = rules.stream()
                .map(rule -> new SurfaceCeiling(rule.smoothEarthSurfaces(beacon)))
                .toList();
        this.shielding = shielding;
        if (shielding || beacon.antennaHeightM().isPresent()) {
            beacon.viewpointM(surroundings);
        }
    }

    public List<Assessment> assess(List<Obstacle> obstacles, Workers workers) {
        return workers.map(obstacles.size(), () -> {
            GroundReader ground = new GroundReader(surroundings);
            RayWalker walker = new RayWalker(surroundings);
            return i -> assess(obstacles.get(i), ground, walker);
        });
    }

    private Assessment assess(Obstacle obstacle, GroundReader ground, RayWalker walker) {
        double none = Double.NaN;
        if (obstacle.place().isEmpty()) {
            return new Assessment(
                    obstacle,
                    none,
                    none,
                    none,
                    obstacle.heightM(),
                    none,
                    true,
                    false,
                    rules.stream()
                            .map(rule -> new Assessment.Limit(rule, none, false))
                            .toList(),
                    none,
                    Optional.empty());
        }
        Xy place = obstacle.place().get();
        double azimuthDeg = LocalPlane.azimuthDeg(place.x(), place.y());
        double groundM = ground.elevationM(place);
        double heightM = obstacle.heightOnM(groundM);
        Shade shade = shade(walker, place, groundM, false);
        double shieldM = shielding ? shade(walker, place, groundM, true).heightM() : none;
        List<Assessment.Limit> limits = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            limits.add(
                    rules.get(i).dependsOnTerrain()
                            ? new Assessment.Limit(rules.get(i), shade.heightM(), shade.blind())
                            : new Assessment.Limit(
                                    rules.get(i),
                                    Ceiling.headroomM(ceilings.get(i).elevationM(azimuthDeg, place.length()), groundM),
                                    false));
        }
        Optional<Assessment.Limit> lowest = limits.stream()
                .filter(limit -> limit.headroomM() < Double.POSITIVE_INFINITY)
                .min(Comparator.comparingDouble(Assessment.Limit::headroomM));
        double headroomM = lowest.map(limit -> limit.atLeast() ? none : limit.headroomM())
                .orElse(Double.isNaN(groundM) ? none : Double.POSITIVE_INFINITY);
        return new Assessment(
                obstacle,
                place.length(),
                azimuthDeg,
                groundM,
                heightM,
                shade.heightM(),
                shade.blind(),
                heightM <= shieldM,
                limits,
                shieldM > 0 ? Math.max(headroomM, shieldM) : headroomM,
                // A sure failure outranks a limit that is only a lower bound.
                limits.stream()
                        .filter(limit -> !limit.atLeast() && limit.headroomM() < heightM)
                        .min(Comparator.comparingDouble(Assessment.Limit::headroomM))
                        .or(() -> lowest)
                        .map(Assessment.Limit::rule));
    }

    private record Shade(double heightM, boolean blind) {}

    /** With no antenna height, nothing can be said of it. */
    private Shade shade(RayWalker walker, Xy place, double groundM, boolean bare) {
        if (beacon.antennaHeightM().isEmpty()) {
            return new Shade(Double.NaN, true);
        }
        if (place.length() < 0.01) {
            return new Shade(Double.isNaN(groundM) ? groundM : 0, false);
        }
        RayHorizon horizon = new RayHorizon(beacon.earth(), beacon.antennaElevationM());
        Xy direction = new Xy(place.x() / place.length(), place.y() / place.length());
        if (bare) {
            walker.walkBare(direction, 0, place.length(), horizon);
        } else {
            walker.walk(direction, 0, place.length(), horizon);
        }
        double floorM = beacon.earth().rayElevationM(beacon.antennaElevationM(), horizon.slope(), place.length());
        return new Shade(
                Double.isNaN(floorM) ? floorM - groundM : Math.max(0, floorM - groundM),
                horizon.blindFromM() < Double.POSITIVE_INFINITY);
    }
}
