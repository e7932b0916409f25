package navshed.internal.io.terrain;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.LocalPlane;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.LayerName;
import navshed.internal.terrain.Layer;

/** Stands clutter on the ground around a site, and says where the two do not go together. */
final class ClutterLayers {
    private ClutterLayers() {}

    static List<Layer> on(
            RasterSources.Laid ground,
            RasterSources.Laid cover,
            TerrainFiles.LandCover given,
            LocalPlane plane,
            Feedback feedback) {
        if (cover.sheets().isEmpty()) {
            String nowhere = "The " + given.setting().plainName() + " lies nowhere in range of " + plane.site();
            if (given.outside() == ClutterOutside.UNKNOWN) {
                throw new BadInputException(Message.of(
                        nowhere + ". Give ",
                        given.setting(),
                        " a raster of this area, leave it out, or give ",
                        Setting.CLUTTER_OUTSIDE.to("bare"),
                        "."));
            }
            feedback.warn(nowhere + ", so all ground there is taken as bare.");
            return List.of();
        }
        warnOfTwice(ground, LayerName::isSurfaceModel, "is a surface model, which already holds", given, feedback);
        warnOfTwice(
                ground,
                name -> name.isSrtm() && !name.isSurfaceModel(),
                "is SRTM, partly a surface model: it already holds some of the height of",
                given,
                feedback);
        return given.outside().layers(cover.sheets(), plane);
    }

    private static void warnOfTwice(
            RasterSources.Laid ground,
            Predicate<LayerName> test,
            String holds,
            TerrainFiles.LandCover given,
            Feedback feedback) {
        List<String> names = ground.sources().stream()
                .map(source -> source.entry().source())
                .filter(source -> test.test(nameOf(source)))
                .map(Source::fileName)
                .toList();
        if (!names.isEmpty()) {
            feedback.warn(Message.of(
                    "By its name, the terrain (" + Words.some(names, 3) + ") " + holds + " trees and buildings. With ",
                    given.setting(),
                    " they count twice, and may hide what is in sight. Use bare-earth terrain, or leave that out."));
        }
    }

    /** With its extension, and the name of its folder or archive, which may be all that names the product. */
    private static LayerName nameOf(Source source) {
        Path file = source.file().toAbsolutePath().normalize();
        LayerName own = LayerName.of(source.fileName());
        return own.isBareEarth()
                ? own
                : LayerName.of(file.resolveSibling("").getFileName() + "/" + file.getFileName() + "/" + source.entry());
    }
}
