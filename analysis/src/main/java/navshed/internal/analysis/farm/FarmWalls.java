package navshed.internal.analysis.farm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Sighting;
import navshed.internal.flight.Transmitter;
import navshed.internal.site.Sea;
import navshed.internal.site.Walls;

/** The obstacles of several farms around one beacon, as the walls that block its radio paths. */
public final class FarmWalls {
    private FarmWalls() {}

    /** In the plane of the beacon's own position. */
    public static Walls of(List<FarmResult> farms) {
        List<Assessment> all =
                farms.stream().flatMap(farm -> farm.assessments().stream()).toList();
        return new Walls(
                all.stream().flatMap(one -> one.wall().stream()).toList(),
                all.stream().flatMap(one -> one.seen().unsizedWalls().stream()).toList());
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
                        walls(farms, index, Assessment::overWater),
                        Optional.empty()));
        Walls onLand = walls(farms, index, Assessment::onLand);
        return new Transmitter(signal.beacon(), signal.placedTerrain(), onLand, overWater);
    }

    private static Walls walls(List<FarmResult> farms, int signal, Function<Assessment, Sighting> reading) {
        List<Sighting> all = farms.stream()
                .flatMap(farm -> farm.views().get(signal).assessments().stream())
                .map(reading)
                .toList();
        return new Walls(
                all.stream().flatMap(one -> one.wall().stream()).toList(),
                all.stream().flatMap(one -> one.unsizedWalls().stream()).toList());
    }

    /** The signal at the beacon's own position, with the walls of a farm if there is one. */
    public static Transmitter transmitter(Scene scene, Optional<FarmResult> farm) {
        return transmitter(scene, 0, farm.stream().toList());
    }
}
