package navshed.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Job;
import navshed.cli.console.Terminal;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.options.Values;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Landscape;
import navshed.internal.io.terrain.SiteTerrain;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.units.Positions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the ground at places. */
@Command(
        name = "sample",
        description = "Print the elevation at a place in metres, or 'unknown'.",
        footer = {"", "Example:", "  navshed dem sample --dem data/jacksboro --at 36.5858,-84.2667"})
public final class DemSampleCommand implements Job {
    private static final double REACH_M = 10;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "LAT,LON",
            description = "The place; repeatable, for a line each.")
    List<String> places = new ArrayList<>();

    @Mixin
    TerrainOptions terrain;

    @Mixin
    MachineOptions machine;

    @Override
    public int run(Terminal terminal) throws IOException {
        TerrainFiles files = terrain.files();
        Workspace workspace = machine.workspace(terminal);
        StringBuilder text = new StringBuilder();
        List<Fields> samples = new ArrayList<>();
        for (String place : places) {
            LatLon at = Values.read("--at", place, Positions::parse);
            LocalPlane plane = new LocalPlane(at, REACH_M);
            Landscape landscape = Landscape.near(plane, files, workspace);
            Optional<SiteTerrain> found = landscape.around(plane);
            GapPolicy.Missing missing = files.gaps().missing();
            if (missing == GapPolicy.Missing.FAIL
                    && !found.map(near -> near.ground().covers(new Xy(at.lonDeg(), at.latDeg())))
                            .orElse(false)) {
                throw landscape.offTerrain(at, false);
            }
            double elevationM = found.map(near -> near.surroundings().siteGroundM())
                    .orElse(missing == GapPolicy.Missing.SEA ? 0 : Double.NaN);
            text.append(Double.isNaN(elevationM) ? "unknown" : Decimals.trimmed(elevationM, 3))
                    .append('\n');
            samples.add(new Fields()
                    .number("lat", at.latDeg(), 8)
                    .number("lon", at.lonDeg(), 8)
                    .number("elevation_m", elevationM, 3));
        }
        terminal.summarise(text.toString(), new Fields().list("samples", samples));
        return 0;
    }
}
