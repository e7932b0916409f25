package navshed.internal.io.gdal;

import java.io.File;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.HeightAxis;
import navshed.internal.io.raster.HeightUnits;
import navshed.internal.io.raster.Sidecars;

/**
 * What a band's numbers stand for: their unit, scale and offset, and whether they are heights or depths. GDAL does not
 * carry these from a VRT's sources to the VRT, so a VRT that states none takes them from its sources here.
 */
record BandMeaning(Vertical vertical, HeightAxis axis, double scale, double offset) {
    private static final String RESCALED = " rescaled by the VRT";

    /** Reads the meaning of a band of {@code source}. Refuses a VRT whose sources differ in meaning. */
    static BandMeaning of(Band band, Source source) throws IOException {
        return of(band, source, source, 0);
    }

    private static BandMeaning of(Band band, Source file, Source top, int depth) throws IOException {
        BandMeaning own = stated(band, file);
        if (depth >= VrtLayout.DEEPEST) {
            throw top.refusal("Its VRTs name each other without end. Build it again from the rasters themselves.");
        }
        Optional<VrtLayout> layout = VrtLayout.of(band);
        BandMeaning common = null;
        String commonName = "";
        for (VrtSource source : layout.map(VrtLayout::sources).orElse(List.of())) {
            Optional<BandMeaning> found = ofSource(band.gdal(), source, top, depth);
            if (found.isEmpty()) {
                continue;
            }
            if (common != null
                    && !common.agreesWith(found.get())
                    && !common.isRescaled()
                    && !found.get().isRescaled()) {
                throw top.refusal(Message.of(
                        "It joins " + commonName + " and " + source.name()
                                + ", whose numbers differ in unit, scale or sense, and a VRT does not convert them. "
                                + "Give ",
                        Setting.DEM,
                        " those files in place of the VRT."));
            }
            if (common == null || found.get().isRescaled() || (found.get().isDisputed() && !common.isRescaled())) {
                common = found.get();
                commonName = source.name();
            }
        }
        return common == null ? own : own.completedBy(common);
    }

    private static Optional<BandMeaning> ofSource(Gdal gdal, VrtSource source, Source top, int depth)
            throws IOException {
        Band band;
        try {
            band = source.open(gdal);
        } catch (IOException e) {
            // A source that will not open is refused later, if its cells are needed.
            return Optional.empty();
        }
        try (Dataset dataset = band.dataset()) {
            File file = new File(dataset.name());
            return Optional.of(of(band, file.isFile() ? Source.of(file.toPath()) : top, top, depth + 1)
                    .through(source));
        }
    }

    private static BandMeaning stated(Band band, Source file) throws IOException {
        Gdal gdal = band.gdal();
        String driver = band.dataset().driver();
        String system = gdal.text("GDALGetProjectionRef", band.dataset().handle());
        Optional<Source> prj = driver.equals("AIG") ? file.beside("prj.adf") : file.sidecar("prj");
        String prjText = prj.map(Sidecars::text).orElse("");
        Vertical vertical = StatedCrs.parse(system).vertical();
        String positive = band.item("positive");
        boolean down = HeightAxis.pointsDown(system)
                || positive.equalsIgnoreCase("down")
                || (positive.isEmpty() && band.item("standard_name").contains("depth"));
        return new BandMeaning(
                Double.isNaN(vertical.unitM()) && !prjText.isEmpty()
                        ? StatedCrs.parse(prjText).vertical()
                        : vertical,
                new HeightAxis("", down)
                        .withUnit(gdal.text("GDALGetRasterUnitType", band.handle()))
                        .withPrj(prjText),
                gdal.real("GDALGetRasterScale", band.handle(), MemorySegment.NULL),
                gdal.real("GDALGetRasterOffset", band.handle(), MemorySegment.NULL));
    }

    /** The meaning of the numbers once a VRT has copied them. */
    private BandMeaning through(VrtSource source) {
        if (source.ratio() == 1 && source.offset() == 0) {
            return this;
        }
        if ((isClose(source.ratio(), scale) && isClose(source.offset(), offset)) || (isMetresUp() && !isScaled())) {
            return new BandMeaning(vertical, axis, 1, 0);
        }
        // The VRT's scale may or may not convert the unit, so the unit is unknown until the user gives it.
        String unit = axis.unitName().isEmpty() ? "those of a source" : axis.unitName();
        return new BandMeaning(Vertical.UNSTATED, new HeightAxis("(" + unit + RESCALED + ")", false), 1, 0);
    }

    private BandMeaning completedBy(BandMeaning sources) {
        boolean hasSystem = !vertical.equals(Vertical.UNSTATED);
        if (sources.isDisputed() && axis.unitName().isEmpty()) {
            // A VRT copies its source's system and drops the band's unit, which settles nothing.
            return new BandMeaning(
                    sources.vertical,
                    sources.axis,
                    isScaled() ? scale : sources.scale,
                    isScaled() ? offset : sources.offset);
        }
        return new BandMeaning(
                hasSystem ? vertical : sources.vertical,
                new HeightAxis(
                        axis.unitName().isEmpty() && Double.isNaN(vertical.unitM())
                                ? sources.axis.unitName()
                                : axis.unitName(),
                        axis.down() || (!hasSystem && sources.axis.down())),
                isScaled() ? scale : sources.scale,
                isScaled() ? offset : sources.offset);
    }

    boolean isScaled() {
        return scale != 1 || offset != 0;
    }

    private boolean isDisputed() {
        return axis.contradicts(vertical);
    }

    private boolean isRescaled() {
        return axis.unitName().contains(RESCALED);
    }

    private boolean isMetresUp() {
        return unitM() == 1 && !axis.down();
    }

    /** Metres in the unit: 1 if none is stated, and NaN if it is not understood. */
    private double unitM() {
        if (!axis.unitName().isEmpty()) {
            return HeightUnits.unitM(axis.unitName());
        }
        return Double.isNaN(vertical.unitM()) ? 1 : vertical.unitM();
    }

    private boolean agreesWith(BandMeaning other) {
        return (isClose(unitM(), other.unitM()) || (Double.isNaN(unitM()) && axis.equals(other.axis)))
                && axis.down() == other.axis.down()
                && isClose(scale, other.scale)
                && isClose(offset, other.offset);
    }

    /** Close enough for the two kinds of foot, which differ by 2 cm at the top of Everest. */
    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= 1e-5 * Math.abs(one);
    }
}
