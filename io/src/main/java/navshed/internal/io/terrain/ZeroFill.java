package navshed.internal.io.terrain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.io.store.MappedRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;

/** Keeps the zeros that fill a raster beyond its ground, and that it does not declare, from passing for sea level. */
final class ZeroFill {
    private ZeroFill() {}

    /** The cells of each part, by its key, with fill as voids. It warns of fill, and of what may be. */
    static Map<String, Raster> voided(
            Map<RasterSource, List<Part>> parts, Map<String, MappedRaster> cells, Workspace workspace) {
        Map<String, Raster> known = new HashMap<>(cells);
        List<String> filled = new ArrayList<>();
        List<String> suspect = new ArrayList<>();
        parts.forEach((source, own) -> {
            float zeroM = source.conversion() instanceof Heights heights ? heights.doubtfulZeroM() : Float.NaN;
            List<ZeroEdges.Finding> findings = own.stream()
                    .map(part -> finding(part, requireNonNull(cells.get(part.key())), zeroM, workspace))
                    .toList();
            if (findings.contains(ZeroEdges.Finding.FILL)) {
                filled.add(source.entry().source().fileName());
                own.forEach(part -> known.put(part.key(), new Voided(requireNonNull(cells.get(part.key())), zeroM)));
            } else if (findings.contains(ZeroEdges.Finding.SUSPECT)) {
                suspect.add(source.entry().source().fileName());
            }
        });
        warn(filled, "are fill where a tool had no ground, by all signs, so they are taken as unknown", workspace);
        warn(suspect, "may be fill where a tool had no ground, but are taken as true elevations", workspace);
        return known;
    }

    private static ZeroEdges.Finding finding(Part part, Raster cells, float zeroM, Workspace workspace) {
        Cells all = Cells.sized(0, 0, part.cells().width(), part.cells().height());
        if (!ZeroEdges.mayHoldWall(cells.relief(all), zeroM)) {
            return ZeroEdges.Finding.GROUND;
        }
        // Raise the number whenever ZeroEdges would judge the same cells otherwise.
        String key = "zeros 1 " + part.label();
        return workspace
                .cache()
                .recall(key, in -> ZeroEdges.Finding.valueOf(in.readUTF()))
                .orElseGet(() -> {
                    ZeroEdges.Finding found = ZeroEdges.of(cells, all, zeroM);
                    workspace.cache().remember(key, out -> out.writeUTF(found.name()));
                    return found;
                });
    }

    private static void warn(List<String> names, String reading, Workspace workspace) {
        if (!names.isEmpty()) {
            workspace
                    .feedback()
                    .warn(Message.of(
                            "The zeros in " + Words.some(names, 4) + " meet the land in a sheer wall. They " + reading
                                    + ". If they are fill, give ",
                            Setting.DEM_NO_DATA.to("0"),
                            "; if they are the sea or true ground, ",
                            Setting.DEM_NO_DATA.to(Overrides.NO_VOIDS),
                            "."));
        }
    }

    /** Another raster, with one height as unknown. */
    private record Voided(Raster stored, float voidM) implements Raster {
        @Override
        @InnerLoop
        public void read(Cells cells, float[] into, int offset, int colStride, int rowStride) {
            stored.read(cells, into, offset, colStride, rowStride);
            for (int row = 0, height = cells.height(); row < height; row++) {
                for (int left = cells.width(), at = offset + row * rowStride; left > 0; left--, at += colStride) {
                    into[at] = into[at] == voidM ? Float.NaN : into[at];
                }
            }
        }

        @Override
        public Relief relief(Cells cells) {
            Relief relief = stored.relief(cells);
            if (relief.minM() > voidM || relief.maxM() < voidM) {
                return relief;
            }
            return relief.minM() == relief.maxM() ? Relief.UNKNOWN : new Relief(relief.minM(), relief.maxM(), true);
        }
    }
}
