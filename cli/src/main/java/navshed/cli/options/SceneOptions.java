package navshed.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import navshed.cli.console.Outputs;
import navshed.cli.console.Terminal;
import navshed.internal.base.Feedback;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.io.scene.Scene;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A beacon on its terrain. */
public final class SceneOptions {
    @Mixin
    public PlaceOptions place;

    @Mixin
    public RadioOptions radio;

    @Option(
            names = "--range",
            paramLabel = "LENGTH",
            description = "How far to look (25nmi, or as far as a rule reaches).")
    @Nullable
    String range;

    @Mixin
    public TerrainOptions terrain;

    @Mixin
    public MachineOptions machine;

    public BeaconSpec beacon(Feedback feedback) {
        return radio.applyTo(place.beacon(feedback));
    }

    public double rangeM(double usualM) {
        return Values.readOr(usualM, "--range", range, Quantities::rangeM);
    }

    /** For work that follows radio paths. */
    public Scene open(Feedback feedback) {
        BeaconSpec beacon = beacon(feedback);
        beacon.standingOn(0).antennaElevationM();
        return Scene.open(beacon, rangeM(Rules.defaultRangeM(List.of())), terrain.files(), machine.workspace(feedback));
    }

    /** What the rules need of the beacon is checked before any terrain is imported. */
    public Scene open(List<Rule> rules, Feedback feedback) {
        BeaconSpec beacon = beacon(feedback);
        rules.forEach(rule -> rule.smoothEarthSurfaces(beacon.standingOn(0)));
        return Scene.open(beacon, rangeM(Rules.defaultRangeM(rules)), terrain.files(), machine.workspace(feedback));
    }

    public Outputs outputs(Terminal terminal, List<Path> moreInputs) {
        return new Outputs(
                terminal,
                Stream.of(terrain.inputs(), place.inputs(), moreInputs)
                        .flatMap(List::stream)
                        .toList());
    }
}
