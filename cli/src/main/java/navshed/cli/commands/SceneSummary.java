package navshed.cli.commands;

import java.util.List;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Words;

/** What most summaries hold, for a terminal. */
final class SceneSummary {
    private SceneSummary() {}

    /** The beacon and its terrain, in a few lines. */
    static String of(Scene scene) {
        TextTable table = new TextTable();
        Phrases.sceneRows(scene).forEach(row -> table.row(row.toArray(new String[0])));
        return table.toString();
    }

    /** A line for each feature that has an area. */
    static String areas(List<MapFeature> features) {
        TextTable table = new TextTable();
        for (MapFeature feature : features) {
            MapFeature.Extent extent = feature.extent();
            if (!Double.isNaN(extent.areaKm2())) {
                table.row(
                        feature.caption(),
                        Words.area(extent.areaKm2()),
                        Double.isNaN(extent.radiusMinM())
                                ? ""
                                : "reaches " + Phrases.span(extent.radiusMinM(), extent.radiusMaxM()));
            }
        }
        return table.toString();
    }
}
