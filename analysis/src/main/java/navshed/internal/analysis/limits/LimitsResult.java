package navshed.internal.analysis.limits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.io.tiff.Samples;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.LimitQuestion;
import navshed.internal.limits.LimitRaster;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.ResultRaster;

/** What limits an area. Its raster is computed as it is written. */
public final class LimitsResult implements Answer {
    private final LimitLand land;
    private final PlacedTerrain terrain;
    private final Fields inputs;
    private final JudgementText omissions;
    private final Workspace workspace;
    private final List<MapFeature> features;

    LimitsResult(LimitLand land, PlacedTerrain terrain, Fields inputs, JudgementText omissions, Workspace workspace) {
        this.land = land;
        this.terrain = terrain;
        this.inputs = inputs.number("outline_spacing_m", land.survey().spacingM(), 1);
        this.omissions = omissions;
        this.workspace = workspace;
        this.features = List.copyOf(land.features());
    }

    public LimitLand land() {
        return land;
    }

    public Fields inputs() {
        return inputs;
    }

    public List<MapFeature> features() {
        return features;
    }

    /** A row for each height and limit. */
    public List<Fields> rows() {
        return land.rows();
    }

    public JudgementText omissions() {
        return omissions;
    }

    public PlacedTerrain terrain() {
        return terrain;
    }

    public ResultRaster<float[]> headroom() {
        LimitQuestion question = land.question();
        return new LimitRaster(question.area(), question.usable(), land.limits(), terrain, question.heightsM())
                .withCaveat(String.join(" ", land.caveats()));
    }

    /** The picture, with some more points on it, and these names for the limits. */
    public Drawing drawing(List<MapFeature> points, Function<AreaLimit, String> names) {
        return new LimitsPicture(land, terrain, workspace.workers(), names).draw(points);
    }

    /** Writes {@link #headroom}, or a raster that wraps it, with the names of its numbers. */
    public void writeRaster(ResultRaster<float[]> raster, Output output) throws IOException {
        output.writeRaster(raster, Samples.TRIPLES, land.bandNames(), workspace);
    }

    /** A .aux.xml output gets the names of the raster's numbers. */
    @Override
    public void writeTo(Output output) throws IOException {
        switch (output.format()) {
            case CSV -> output.write(out -> FieldsTable.writeCsv(LimitLand.HEADINGS, rows(), out));
            case TIF -> writeRaster(headroom(), output);
            case XML -> output.writeText(land.bandNames().sidecar());
            case PNG, SVG -> output.writeDrawing(drawing(List.of(), AreaLimit::name));
            default -> output.writeFeatures(inputs, features, workspace.workers());
        }
    }

    /** Where GDAL looks for the names of a raster's numbers. */
    public static Path namesBeside(Path raster) {
        return raster.resolveSibling(raster.getFileName() + ".aux.xml");
    }

    @Override
    public Fields summary() {
        return MapFeature.summary(inputs, features)
                .list("limits", rows())
                .list("findings", new LimitFindings(this).sentences());
    }
}
