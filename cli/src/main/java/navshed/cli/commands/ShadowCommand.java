package navshed.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import navshed.cli.console.Terminal;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.sight.ShadowJob;
import navshed.internal.analysis.sight.ShadowTable;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/** The shadow of one obstacle. */
public final class ShadowCommand implements Command {
    private static final Flag DISTANCE = Flag.one("--obstacle-distance", "LENGTH", "From the beacon, as in 10nmi.");
    private static final Flag HEIGHT = Flag.one("--obstacle-height", "LENGTH", "Above its ground.");
    private static final Flag AZIMUTH = Flag.one(
            "--obstacle-azimuth",
            "ANGLE",
            "Its true bearing, to read its ground from the terrain (else level with the site).");
    private static final Flag RANGES =
            Flag.many("--at", "LENGTH,...", "Slant ranges of the aircraft (every 10nmi to 200nmi).");
    private static final Flag ZONE = Flag.one("--fresnel-zone", "N", "Which Fresnel zone must be clear (1).");
    private static final Flag OUTPUT =
            SceneOptions.output("A .csv file, or a .png or .svg plot (CSV on standard output).");

    @Override
    public String purpose() {
        return "The top of one obstacle's shadow, and the altitude for Fresnel clearance, by range.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(DISTANCE, HEIGHT, AZIMUTH, RANGES, ZONE, OUTPUT), SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--flat 10m --antenna-height 14m --frequency 1215MHz "
                + "--obstacle-distance 10nmi --obstacle-height 125m --at 20nmi,40nmi";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.require(DISTANCE, HEIGHT);
        ShadowJob.Request request = new ShadowJob.Request(
                arguments.has(TerrainOptions.DEM) || BeaconOptions.hasPlace(arguments)
                        ? BeaconOptions.beacon(arguments)
                        : BeaconOptions.unplaced(arguments),
                arguments.required(DISTANCE, Quantities::rangeM),
                arguments.required(HEIGHT, Quantities::heightM),
                arguments
                        .get(ZONE, text -> Quantities.wholeNumber(text, 1, 1000))
                        .orElse(1),
                arguments.has(RANGES) ? arguments.numbers(RANGES, Quantities::rangeM) : ShadowTable.USUAL_RANGES_M);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal)) {
            Output output = outputs.plan(arguments, OUTPUT, ShadowJob.FORMATS);
            ShadowTable table = arguments.has(TerrainOptions.DEM)
                    ? ShadowJob.run(
                            request,
                            arguments.number(AZIMUTH, Quantities::angleDeg),
                            SceneOptions.context(arguments, terminal))
                    : ShadowJob.run(request, levelM(arguments, request.beacon()));
            table.writeTo(output);
            Beacon beacon = table.tip().beacon();
            outputs.finish(
                    "Antenna " + Phrases.metres(beacon.antennaElevationM()) + " MSL, tip "
                            + Phrases.metres(table.tip().tipM()) + " MSL, " + Decimals.trimmed(beacon.frequencyMhz(), 3)
                            + " MHz. Altitudes are MSL, and blank short of the obstacle.\n",
                    table.summary());
        }
        return 0;
    }

    /** The site's elevation stands in for a smooth Earth's. */
    private static double levelM(Arguments arguments, BeaconSpec beacon) {
        OptionalDouble siteM = beacon.elevation().surveyedM();
        return arguments.has(TerrainOptions.FLAT) || siteM.isEmpty()
                ? TerrainOptions.files(arguments).flatM()
                : siteM.getAsDouble();
    }
}
