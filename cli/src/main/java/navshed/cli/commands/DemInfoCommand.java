package navshed.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.json.Fields;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.io.terrain.RasterSource;
import navshed.internal.io.terrain.RasterSources;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.terrain.Relief;

/** Says how each file is understood. */
public final class DemInfoCommand extends DemFilesCommand {
    /** Finding the range of heights imports the files, which is too slow past this. */
    private static final long MOST_CELLS_TO_SCAN = 256L << 20;

    @Override
    public String purpose() {
        return "Say how each elevation file is understood.";
    }

    @Override
    void runOn(RasterSources rasters, Workspace workspace, Terminal terminal) throws IOException {
        boolean scan = rasters.cellCount() <= MOST_CELLS_TO_SCAN;
        StringBuilder text = new StringBuilder();
        List<Fields> files = new ArrayList<>();
        for (RasterSource source : rasters.sources()) {
            RasterHeader header = source.header();
            CrsFacts crs = workspace.projections().facts(source.crs());
            Box bounds = rasters.bounds(source);
            Affine cells = header.cellToCrs();
            double unit = crs.isGeographic() ? 3600 : crs.unitM();
            String cell = Decimals.trimmed(unit * Math.hypot(cells.xu(), cells.yu()), 3) + " x "
                    + Decimals.trimmed(unit * Math.hypot(cells.xv(), cells.yv()), 3)
                    + (crs.isGeographic() ? " arc-seconds" : " m");
            String datum = header.crs().vertical().datum();
            TextTable table = new TextTable()
                    .row("  Format", header.format())
                    .row("  Cells", header.width() + " x " + header.height() + ", each " + cell)
                    .row("  CRS", crs.name() + (crs.shortest().startsWith("EPSG:") ? " (" + crs.shortest() + ")" : ""))
                    .row("  Covers", TerrainReader.describe(bounds))
                    .row(
                            "  Heights",
                            Inputs.heights(source) + ", "
                                    + (datum.isEmpty() ? "no vertical datum stated" : "above " + datum));
            Fields fields = Inputs.source(source)
                    .text("crs_name", crs.name())
                    .text("cell", cell)
                    .numbers("bbox", List.of(bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()), 7);
            if (scan) {
                Relief relief = rasters.relief(source);
                table.row(
                        "  Ground",
                        !relief.hasKnown()
                                ? "all void"
                                : Phrases.metres(relief.minM()) + " to " + Phrases.metres(relief.maxM())
                                        + (relief.hasUnknown() ? ", with voids" : ", no voids"));
                fields.number("min_m", relief.minM(), 3)
                        .number("max_m", relief.maxM(), 3)
                        .flag("has_voids", relief.hasUnknown());
            }
            text.append(source.entry().source().name())
                    .append('\n')
                    .append(table)
                    .append('\n');
            files.add(fields);
        }
        if (scan) {
            warnOfRivals(rasters, workspace);
        }
        List<String> setAside = rasters.catalog().setAside().stream()
                .map(reason -> reason.spelledIn(terminal.vocabulary()))
                .toList();
        setAside.forEach(reason -> text.append("Left out: ").append(reason).append('\n'));
        int ignored = rasters.catalog().strays() + setAside.size();
        text.append(Words.count(files.size(), "raster"))
                .append(", and ")
                .append(Words.count(ignored, "other file"))
                .append(" ignored.\n");
        terminal.summarise(
                text.toString(),
                new Fields()
                        .list("sources", files)
                        .count("ignored_files", ignored)
                        .list("left_out", setAside));
    }

    /** Other commands refuse them. This one is how a user tells them apart. */
    private static void warnOfRivals(RasterSources rasters, Workspace workspace) {
        try {
            rasters.checkRivals();
        } catch (BadInputException e) {
            workspace.feedback().warn(e.message());
        }
    }
}
