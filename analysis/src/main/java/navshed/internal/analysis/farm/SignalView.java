package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Workers;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Assessor;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;

/** Obstacles judged from one of a beacon's antennas, with places in that antenna's own plane. */
public record SignalView(List<Assessment> assessments) {

    /**
     * From each of a scene's antennas, in the order of {@link Scene#signals}. The obstacles lie in the scene's own
     * plane.
     */
    public static List<SignalView> ofEach(
            LimitSource source, Scene scene, List<Obstacle> obstacles, FarmResult.Settings settings) {
        List<SignalView> views = new ArrayList<>(List.of(of(source, scene, obstacles, settings)));
        for (Scene other : scene.signals().subList(1, scene.signals().size())) {
            UnaryOperator<Xy> toOwn =
                    place -> other.plane().fromLonLat(scene.plane().toLonLat(place));
            views.add(of(
                    source,
                    other,
                    obstacles.stream().map(one -> one.moved(toOwn)).toList(),
                    settings));
        }
        return views;
    }

    /** Each obstacle as the strictest of the views judges it. */
    public static List<Assessment> strictest(List<SignalView> views) {
        return IntStream.range(0, views.getFirst().assessments.size())
                .mapToObj(i -> views.stream()
                        .map(view -> view.assessments.get(i))
                        .reduce(Assessment::and)
                        .orElseThrow())
                .toList();
    }

    /** Where the navaid file and the terrain disagree about the site's ground, a pass must hold on both. */
    private static SignalView of(
            LimitSource source, Scene signal, List<Obstacle> obstacles, FarmResult.Settings settings) {
        Beacon beacon = signal.beacon();
        if (settings.shielding() || beacon.antennaHeightM().isPresent()) {
            beacon.viewpointM(signal.placedTerrain());
        }
        Assessor.Criteria criteria = new Assessor.Criteria(
                Rules.aboutBeacon(settings.rules()),
                settings.shielding(),
                signal.verticalError(settings.verticalErrorM()));
        Workers workers = signal.workspace().workers();
        List<Assessment> onTerrain =
                new Assessor(source, beacon, signal.placedTerrain(), criteria).assess(obstacles, workers);
        OptionalDouble listedM = signal.contradictingGroundM();
        if (listedM.isEmpty() || criteria.rules().isEmpty()) {
            return new SignalView(onTerrain);
        }
        Doubts why = Doubts.of(
                Doubt.Cause.CONTRADICTED,
                "the navaid file puts " + source.id() + " at " + Decimals.trimmed(listedM.getAsDouble(), 1)
                        + " m, and the terrain at " + Decimals.trimmed(beacon.groundM(), 1) + " m");
        List<Assessment> asListed = new Assessor(
                        source, signal.spec().standingOn(listedM.getAsDouble()), signal.placedTerrain(), criteria)
                .assess(obstacles, workers);
        return new SignalView(IntStream.range(0, obstacles.size())
                .mapToObj(i -> onTerrain.get(i).or(asListed.get(i), why))
                .toList());
    }
}
