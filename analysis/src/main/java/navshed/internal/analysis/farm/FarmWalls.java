package navshed.internal.analysis.farm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.farm.Assessment;
import navshed.internal.flight.Transmitter;
import navshed.internal.site.Sea;
import navshed.internal.site.Walls;

/** The obstacles of several farms around one beacon, as the walls that block its radio paths. */
public final class FarmWalls {
    private FarmWalls() {}

    /** In the plane of the beacon's own position. */
    public static Walls of(List<FarmResult> farms) {
        return walls(farms, FarmResult::assessments);
    }

    /** Each signal of the beacon, with the walls placed in that signal's plane. There must be at least one farm. */
    public static List<Transmitter> transmitters(List<FarmResult> farms) {
        List<Scene> signals = farms.getFirst().scene().signals();
        return IntStream.range(0, signals.size())
                .mapToObj(i -> transmitter(signals.get(i), i, farms))
                .toList();
    }

    private static Transmitter transmitter(Scene signal, int index, List<FarmResult> farms) {
        Optional<Transmitter> overWater = signal.placedTerrain()
                .sea()
                .map(sea -> new Transmitter(
                        Sea.afloat(signal.beacon()),
                        sea.flooded().get(),
                        walls(farms, farm -> farm.views().get(index).overWater()),
                        Optional.empty()));
        Walls onLand = walls(farms, farm -> farm.views().get(index).onLand());
        return new Transmitter(signal.beacon(), signal.placedTerrain(), onLand, overWater);
    }

    private static Walls walls(List<FarmResult> farms, Function<FarmResult, List<Assessment>> assessed) {
        List<Assessment> all =
                farms.stream().flatMap(farm -> assessed.apply(farm).stream()).toList();
        return new Walls(
                all.stream().flatMap(one -> one.wall().stream()).toList(),
                all.stream().flatMap(one -> one.unsizedWalls().stream()).toList());
    }
}
