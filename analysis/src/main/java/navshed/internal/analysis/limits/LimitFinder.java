package navshed.internal.analysis.limits;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.screening.BeaconChoice;
import navshed.internal.analysis.screening.ChosenBeacon;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubts;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.facilities.Vicinity;
import navshed.internal.horizon.Sweep;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.BeaconLimit;
import navshed.internal.limits.CellLimit;
import navshed.internal.limits.FacilityLimits;
import navshed.internal.limits.LimitSet;
import navshed.internal.limits.UnknownLimit;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/**
 * Finds every limit that may reach an area: those of beacons in their list's order, and then those of facilities by
 * rule. A beacon that cannot be computed leaves its limits unknown.
 *
 * @param terrain around the area
 * @param context with its files open
 */
record LimitFinder(LimitsJob.Request request, PlacedTerrain terrain, JobContext context) {
    private static final double SPARE_M = 100;

    LimitSet find(List<Setting> used) {
        List<AreaLimit> limits = new ArrayList<>();
        if (used.contains(Setting.NAVAIDS)) {
            double highestGroundM =
                    Math.max(0, terrain.relief(terrain.cellsInRange()).maxM());
            List<ChosenBeacon> beacons = new BeaconChoice(request.choice(), context)
                    .near(Vicinity.of(terrain.plane()), highestGroundM + request.highestM());
            context.workspace()
                    .workers()
                    .<List<AreaLimit>>map(beacons.size(), () -> i -> ofBeacon(beacons.get(i)))
                    .forEach(limits::addAll);
        }
        FacilityLimits ofFacilities = new FacilityLimits(
                terrain.plane(),
                context.surroundings(request.choice().trial().earth()),
                request.choice().acceptance(),
                request.rotorDiameterM() / 2,
                context.workspace().workers());
        for (FacilityRule rule : Rules.aboutFacilities(request.choice().applied(used, context))) {
            limits.addAll(ofFacilities.of(rule));
        }
        return new LimitSet(limits);
    }

    private List<AreaLimit> ofBeacon(ChosenBeacon beacon) {
        if (beacon.spec().isEmpty()) {
            return beacon.rules().stream()
                    .map(rule -> limit(
                            beacon,
                            rule,
                            Doubts.NONE,
                            new UnknownLimit(terrain.plane().site(), beacon.reachM())))
                    .toList();
        }
        BeaconSpec spec = beacon.spec().get();
        double apartM = spec.position().offsetTo(terrain.plane().site()).length();
        List<BeaconRule> rules = beacon.rules().stream()
                .filter(rule -> apartM - terrain.rangeM() <= reachM(beacon, rule))
                .toList();
        Workspace all = context.workspace();
        try {
            Scene scene = Scene.open(
                    spec,
                    Math.min(beacon.reachM(), apartM + terrain.rangeM()) + SPARE_M,
                    0,
                    context.forPart(new Workspace(all.cache(), all.projections(), all.workers(), Feedback.NONE)));
            boolean bySight = rules.stream().anyMatch(BeaconRule::dependsOnTerrain);
            List<BeaconLimit.Antenna> antennas = scene.signals().stream()
                    .map(signal -> antenna(signal, bySight))
                    .toList();
            BeaconLimit.FarOff farOff =
                    new BeaconLimit.FarOff(Rules.USUAL_RANGE_M + spec.dmeAt().length(), request.highestM());
            Doubts contradicted = Doubts.contradicted(
                            "the navaid file and the terrain disagree about its ground, so a height must pass on both")
                    .when(scene.contradictingGroundM().isPresent());
            return rules.stream()
                    .map(rule -> limit(
                            beacon,
                            rule,
                            contradicted,
                            new BeaconLimit(
                                    rule, antennas, farOff, !beacon.misplaced().isEmpty())))
                    .toList();
        } catch (BadInputException e) {
            return rules.stream()
                    .map(rule -> limit(
                            beacon,
                            rule,
                            beacon.notComputed(e),
                            new UnknownLimit(spec.position(), reachM(beacon, rule))))
                    .toList();
        }
    }

    private static double reachM(ChosenBeacon beacon, BeaconRule rule) {
        return rule.reachM().isPresent()
                ? rule.reachM().getAsDouble()
                        + beacon.spec().orElseThrow().dmeAt().length()
                : beacon.reachM();
    }

    /** Only a rule that follows the terrain counts against a service's limit on cells. */
    private BeaconLimit.Antenna antenna(Scene signal, boolean bySight) {
        if (signal.beacon().antennaHeightM().isPresent()) {
            signal.beacon().viewpointM(signal.placedTerrain());
        }
        List<Beacon> readings = new ArrayList<>(List.of(signal.beacon()));
        signal.contradictingGroundM()
                .ifPresent(listedM -> readings.add(signal.spec().standingOn(listedM)));
        return new BeaconLimit.Antenna(
                readings,
                signal.placedTerrain(),
                bySight ? signal.sweep() : new Sweep(context.workspace().workers()));
    }

    private AreaLimit limit(ChosenBeacon beacon, BeaconRule rule, Doubts more, CellLimit cells) {
        return new AreaLimit(
                rule,
                beacon.source(),
                rule.standing(),
                request.choice().acceptance().accepts(rule, beacon.source(), rule.standing()),
                beacon.spec().map(BeaconSpec::position),
                beacon.doubtsUnder(rule).and(more),
                cells);
    }
}
