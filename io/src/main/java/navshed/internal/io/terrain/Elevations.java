package navshed.internal.io.terrain;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.Box;
import navshed.internal.io.catalog.Entry;
import navshed.internal.io.catalog.Formats;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.raster.Coding;
import navshed.internal.io.raster.HeightUnits;
import navshed.internal.io.raster.LayerName;
import navshed.internal.io.raster.NotTerrainException;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.units.Quantities;

/** Settles what elevation files mean: whether they are ground at all, their coordinate system and their unit. */
final class Elevations {
    private Elevations() {}

    /**
     * Throws {@link NotTerrainException} for a raster that seems not to hold heights, unless the user both named the
     * file and gave its unit.
     */
    static void vet(Entry entry, Overrides overrides) {
        if (entry.named() && !Double.isNaN(overrides.unitM())) {
            return;
        }

        if (LayerName.rulesOut(entry.source().stem())) {
            throw notHeights(entry, "By its name it is a hillshade, a mask, a count or the like, not elevations.");
        }
        RasterHeader header = entry.header();
        if (header.coding().kind() == Coding.Kind.BYTES
                && Double.isNaN(header.crs().vertical().unitM())) {
            throw notHeights(entry, "It has 8-bit cells, as a hillshade or land cover has and elevations do not.");
        }
        String unit = header.coding().unknownUnit();
        if (!unit.isEmpty() && HeightUnits.isNoLength(unit)) {
            throw notHeights(entry, "Its cells are in '" + unit + "', which is no length.");
        }
        boolean unitless = !unit.isEmpty() && Double.isNaN(overrides.unitM());
        boolean unplaced =
                header.crs().definition().isEmpty() && overrides.crs().isEmpty();
        if ((unitless || unplaced) && !entry.named() && !Formats.isUsual(entry.source())) {
            throw new NotTerrainException(
                    entry.source(),
                    unitless
                            ? unknownUnit(unit)
                            : Message.of(
                                    "It states no coordinate system (CRS). Name it with ",
                                    Setting.DEM_CRS.to("EPSG:N"),
                                    "."));
        }
    }

    private static NotTerrainException notHeights(Entry entry, String cause) {
        return new NotTerrainException(
                entry.source(),
                Message.of(cause + " If it does hold heights, name the file itself and give ", Setting.DEM_UNITS, "."));
    }

    private static Message unknownUnit(String unit) {
        return Message.of(
                "It gives its unit as '" + unit.replaceAll("\\p{C}", "?")
                        + "', which navshed does not know as a length. " + "If it holds heights, say their unit with ",
                Setting.DEM_UNITS,
                ": m, ft or ftUS.");
    }

    /**
     * Settles each raster's system and unit, as {@link Overrides} describes. Refuses a raster where either is unknown.
     */
    static List<RasterSource> resolve(
            List<Entry> entries, Overrides overrides, Projections projections, Feedback feedback) {
        List<Entry> open = entries.stream().filter(entry -> !isStandard(entry)).toList();
        boolean replaceCrs = open.stream()
                .noneMatch(entry -> entry.header().crs().definition().isEmpty());
        boolean replaceUnit = open.stream()
                .noneMatch(entry -> Double.isNaN(entry.header().crs().vertical().unitM()));
        if (open.isEmpty() && !(overrides.crs().isEmpty() && Double.isNaN(overrides.unitM()))) {
            feedback.warn(Message.of(
                    Setting.DEM_UNITS,
                    " and ",
                    Setting.DEM_CRS,
                    " are not applied to SRTM and DTED files, " + "which are always metres on WGS 84."));
        }
        List<RasterSource> sources = new ArrayList<>();
        List<String> inDoubtfulFeet = new ArrayList<>();
        for (Entry entry : entries) {
            StatedCrs stated = entry.header().crs();
            boolean givenCrs = !overrides.crs().isEmpty()
                    && !isStandard(entry)
                    && (replaceCrs || stated.definition().isEmpty());
            String crs = givenCrs ? overrides.crs() : stated.definition();
            CrsFacts facts = checkedFacts(entry, crs, Setting.DEM_CRS, projections);
            double unitM = stated.vertical().unitM();
            Message how = Message.NONE;
            if (!Double.isNaN(overrides.unitM()) && !isStandard(entry) && (replaceUnit || Double.isNaN(unitM))) {
                unitM = overrides.unitM();
                how = Message.of(" (", Setting.DEM_UNITS, ")");
            } else if (!entry.header().coding().unknownUnit().isEmpty()) {
                throw entry.source().refusal(unknownUnit(entry.header().coding().unknownUnit()));
            } else if (!entry.header().coding().disputedUnit().isEmpty()) {
                throw entry.source()
                        .refusal(Message.of(
                                entry.header().coding().disputedUnit()
                                        + ". gdalwarp leaves that behind when it converts heights, and the system is "
                                        + "then right. Compare a cell with a known elevation, and give ",
                                Setting.DEM_UNITS,
                                ": m, ft or ftUS."));
            } else if (Double.isNaN(unitM)) {
                if (!facts.isGeographic() && Math.abs(facts.unitM() - 1) > 1e-6) {
                    throw entry.source()
                            .refusal(Message.of(
                                    "It states no unit for its heights, and its coordinates (" + facts.name()
                                            + ") are not in metres. Say which with ",
                                    Setting.DEM_UNITS,
                                    ": m, ft or ftUS."));
                }
                unitM = 1;
                how = Message.of(" (assumed: no unit stated)");
            } else if (HeightUnits.isFoot(unitM)
                    && stated.vertical().datum().isEmpty()
                    && (facts.isGeographic() || facts.unitM() == 1)) {
                inDoubtfulFeet.add(entry.source().fileName());
            }
            String sense = entry.header().coding().scale() < 0 ? ", stored as depths" : "";
            Heights heights = new Heights(entry.source(), entry.header().coding(), unitM, overrides.noData());
            sources.add(new RasterSource(entry, crs, Message.of(unitName(unitM), how, sense), heights));
        }
        warnOfStaleFeet(inDoubtfulFeet, feedback);
        return sources;
    }

    /** Into a system with no heights, gdalwarp converts feet to metres and leaves nothing to show that it has. */
    private static void warnOfStaleFeet(List<String> names, Feedback feedback) {
        if (!names.isEmpty()) {
            feedback.warn(Message.of(
                    "The heights of " + Words.some(names, 3) + " are read in feet, as stated, though the coordinates "
                            + "are not. gdalwarp converts heights to metres and still states feet. "
                            + "Compare a cell with a known elevation, and give ",
                    Setting.DEM_UNITS,
                    "."));
        }
    }

    /** Refuses a raster with no coordinate system, or one that its coordinates cannot be in. */
    static CrsFacts checkedFacts(Entry entry, String crs, Setting setting, Projections projections) {
        Box bounds = entry.header().bounds();
        boolean likeDegrees = new Box(-361, -91, 361, 91).contains(bounds);
        if (crs.isEmpty()) {
            throw entry.source()
                    .refusal(Message.of(
                            "It states no coordinate system (CRS). Name it with ",
                            likeDegrees
                                    ? Message.of(setting, "; for WGS 84 degrees that is EPSG:4326.")
                                    : Message.of(setting.to("EPSG:N"), ", or put its .prj file beside it.")));
        }
        CrsFacts facts;
        try {
            facts = projections.facts(crs);
        } catch (BadInputException e) {
            throw entry.source().refusal(e.message().replacing(Setting.DEM_CRS, setting));
        }
        if (facts.isGeographic() && !likeDegrees) {
            throw entry.source()
                    .refusal(Message.of(
                            "Its coordinates cannot be degrees, as " + facts.name()
                                    + " would have them. Name its real system with ",
                            setting,
                            "."));
        }
        if (!facts.isGeographic()
                && likeDegrees
                && Math.abs(entry.header().cellToCrs().determinant()) < 1e-3) {
            throw entry.source()
                    .refusal(Message.of(
                            "Its coordinates look like degrees, not those of " + facts.name()
                                    + ". Name its real system with ",
                            setting,
                            "."));
        }
        return facts;
    }

    private static boolean isStandard(Entry entry) {
        return entry.header().coding().kind() == Coding.Kind.STANDARD_HEIGHTS;
    }

    private static String unitName(double unitM) {
        if (HeightUnits.isFoot(unitM)) {
            return unitM > Quantities.FOOT_M + 1e-7 ? "US survey feet" : "feet";
        }
        return unitM == 1 ? "metres" : "units of " + Decimals.trimmed(unitM, 6) + " m";
    }
}
