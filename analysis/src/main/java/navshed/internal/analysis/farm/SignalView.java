package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Workers;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Assessor;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Xy;
import navshed.internal.site.Sea;

/**
 * Obstacles judged from one of a beacon's antennas, with places in that antenna's own plane.
 *
 * @param onLand with ground under 0 m as the terrain gives it
 * @param overWater with that ground taken as the bed of a sea at 0 m; empty if the terrain has no such ground, or the
 *     user has said which it is
 */
public record SignalView(List<Assessment> onLand, List<Assessment> overWater) {
    /**
     * From each of a scene's antennas, in the order of {@link Scene#signals}. The obstacles lie in the scene's own
     * plane.
     */
    public static List<SignalView> ofEach(Scene scene, List<Obstacle> obstacles, FarmResult.Settings settings) {
        List<SignalView> views = new ArrayList<>(List.of(of(scene, obstacles, settings)));
        for (Scene other : scene.signals().subList(1, scene.signals().size())) {
            UnaryOperator<Xy> toOwn =
                    place -> other.plane().fromLonLat(scene.plane().toLonLat(place));
            views.add(of(other, obstacles.stream().map(one -> one.moved(toOwn)).toList(), settings));
        }
        return views;
    }

    /** Each obstacle as the strictest of the views judges it. */
    public static List<Assessment> strictest(List<SignalView> views) {
        return IntStream.range(0, views.getFirst().onLand.size())
                .mapToObj(i -> views.stream()
                        .map(view -> view.inBothReadings(i))
                        .reduce(Assessment::and)
                        .orElseThrow())
                .toList();
    }

    private static SignalView of(Scene signal, List<Obstacle> obstacles, FarmResult.Settings settings) {
        Assessor.Criteria criteria = new Assessor.Criteria(
                settings.rules(), settings.shielding(), signal.verticalError(settings.verticalErrorM()));
        Workers workers = signal.workspace().workers();
        return new SignalView(
                new Assessor(signal.beacon(), signal.placedTerrain(), criteria).assess(obstacles, workers),
                signal.placedTerrain()
                        .sea()
                        .map(sea -> new Assessor(
                                        Sea.afloat(signal.beacon()),
                                        sea.flooded().get(),
                                        criteria)
                                .assess(obstacles, workers))
                        .orElse(List.of()));
    }

    /** One obstacle's assessment, which is unknown wherever land and water give different answers. */
    Assessment inBothReadings(int index) {
        return overWater.isEmpty() ? onLand.get(index) : onLand.get(index).orOverWater(overWater.get(index));
    }
}
