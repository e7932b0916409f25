package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Outputs;
import navshed.cli.console.Phrases;
import navshed.cli.console.Terminal;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.farm.TipGeometry;
import navshed.internal.geo.LatLon;
import navshed.internal.io.json.Fields;
import navshed.internal.io.results.ShadowTable;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.io.scene.Scene;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Shapes;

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
        double distanceM = arguments.required(DISTANCE, Quantities::rangeM);
        double heightM = arguments.required(HEIGHT, Quantities::heightM);
        int zone = arguments
                .get(ZONE, text -> Quantities.wholeNumber(text, 1, 1000))
                .orElse(1);
        List<Double> rangesM =
                arguments.has(RANGES) ? arguments.numbers(RANGES, Quantities::rangeM) : ShadowTable.USUAL_RANGES_M;
        Path output = arguments.path(OUTPUT);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal)) {
            String format = outputs.plan(output, OUTPUT.name(), "csv", "png", "svg");
            ShadowTable table = new ShadowTable(tip(arguments, terminal, distanceM, heightM), zone, rangesM);
            if (format.equals("csv")) {
                outputs.write(output, table::writeCsv);
            } else {
                outputs.writeDrawing(output, format, table.plot());
            }
            Beacon beacon = table.tip().beacon();
            outputs.finish(
                    "Antenna " + Phrases.metres(beacon.antennaElevationM()) + " MSL, tip "
                            + Phrases.metres(table.tip().tipM()) + " MSL, " + Decimals.trimmed(beacon.frequencyMhz(), 3)
                            + " MHz. Altitudes are MSL, and blank short of the obstacle.\n",
                    new Fields()
                            .number("antenna_elevation_m", beacon.antennaElevationM(), 3)
                            .number("tip_elevation_m", table.tip().tipM(), 3)
                            .number("frequency_mhz", beacon.frequencyMhz(), 4)
                            .list("rows", table.rows()));
        }
        return 0;
    }

    /** Without terrain files, the beacon needs no place. */
    private static TipGeometry tip(Arguments arguments, Terminal terminal, double distanceM, double heightM) {
        BeaconSpec spec = arguments.has(TerrainOptions.DEM) || BeaconOptions.hasPlace(arguments)
                ? BeaconOptions.beacon(arguments)
                : BeaconOptions.over(BeaconSpec.at(new LatLon(0, 0)), arguments);
        if (!arguments.has(TerrainOptions.DEM)) {
            double levelM = arguments.has(TerrainOptions.FLAT) || spec.groundM().isEmpty()
                    ? TerrainOptions.files(arguments).flatM()
                    : spec.groundM().getAsDouble();
            return new TipGeometry(spec.standingOn(spec.groundM().orElse(levelM)), distanceM, levelM + heightM);
        }
        Optional<Double> azimuthDeg = arguments.get(AZIMUTH, Quantities::angleDeg);
        Scene scene = Scene.open(
                spec,
                azimuthDeg.isPresent() ? distanceM : 50,
                TerrainOptions.files(arguments),
                MachineOptions.workspace(arguments, terminal));
        double groundM = azimuthDeg
                .map(degrees -> new GroundReader(scene.surroundings()).elevationM(Shapes.polar(degrees, distanceM)))
                .orElse(scene.beacon().groundM());
        if (Double.isNaN(groundM)) {
            throw new BadInputException("The ground under the obstacle is unknown. Add terrain, or give --flat.");
        }
        if (azimuthDeg.isEmpty()) {
            terminal.warn("The obstacle is taken to stand level with the site. "
                    + "Give --obstacle-azimuth to read its ground from the terrain.");
        }
        return new TipGeometry(scene.beacon(), distanceM, groundM + heightM);
    }
}
