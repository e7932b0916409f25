package navshed.internal.io.crs;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.util.factory.Hints;
import si.uom.SI;

/**
 * A coordinate system, exactly, through GeoTools. The first use in a process takes seconds: see {@link Projections}.
 */
final class GeoToolsCrs {
    /** Held, because a logger that is collected forgets its level. */
    private static final List<Logger> SILENCED =
            List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"));

    static {
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    }

    private final CoordinateReferenceSystem crs;
    private final GeographicCRS base;
    private final CrsFacts facts;
    /** GeoTIFF keys may restate an EPSG system in another unit. */
    private final double toOwnUnit;

    GeoToolsCrs(String definition) {
        GeoKeys keys = definition.startsWith(GeoKeys.PREFIX) ? GeoKeys.of(definition, false) : null;
        String plain = keys != null && keys.projectedCode() != 0 ? "EPSG:" + keys.projectedCode() : definition;
        this.crs = decode(plain);
        String name = crs.getName().getCode();
        if (crs instanceof ProjectedCRS projected) {
            double ownUnitM = unitM(crs);
            double unitM = keys == null || Double.isNaN(keys.linearUnitM()) ? ownUnitM : keys.linearUnitM();
            boolean restated = Math.abs(unitM / ownUnitM - 1) > 1e-9;
            this.base = projected.getBaseCRS();
            this.toOwnUnit = restated ? unitM / ownUnitM : 1;
            this.facts = new CrsFacts(name, unitM, restated ? definition : plain);
        } else if (crs instanceof GeographicCRS geographic) {
            this.base = geographic;
            this.toOwnUnit = 1;
            this.facts = new CrsFacts(name, Double.NaN, plain);
        } else {
            throw unusable(name + " is not a map's coordinate system");
        }
    }

    /** The unit and datum of an EPSG vertical system. */
    static Vertical vertical(int code) {
        try {
            return CRS.decode("EPSG:" + code) instanceof VerticalCRS vertical
                    ? new Vertical(
                            unitM(vertical),
                            Vertical.datumName(vertical.getDatum().getName().getCode()))
                    : new Vertical(1, Vertical.ELLIPSOID);
        } catch (FactoryException e) {
            return new Vertical(Double.NaN, "EPSG:" + code);
        }
    }

    CrsFacts facts() {
        return facts;
    }

    /** To longitude and latitude with no care for the datum: good to a kilometre. NaN outside the projection. */
    UnaryOperator<Xy> roughInverse() {
        UnaryOperator<Xy> inverse = function(between(crs, DefaultGeographicCRS.WGS84));
        return point -> inverse.apply(new Xy(point.x() * toOwnUnit, point.y() * toOwnUnit));
    }

    /** How to get from WGS 84 to this system's datum around a place. */
    DatumShift shiftNear(Xy lonLat) {
        return DatumShift.find(base, lonLat);
    }

    /** From WGS 84 longitude and latitude, which may run past 180 degrees. NaN outside the projection. */
    UnaryOperator<Xy> forward(DatumShift shift) {
        UnaryOperator<Xy> toDatum = function(shift.fromWgs84());
        UnaryOperator<Xy> toMap = function(between(shift.target(), base));
        UnaryOperator<Xy> project = function(between(base, crs));
        return lonLat -> {
            Xy point = project.apply(toMap.apply(toDatum.apply(new Xy(LatLon.lonNear(lonLat.x(), 0), lonLat.y()))));
            return facts.isGeographic()
                    ? new Xy(LatLon.lonNear(point.x(), lonLat.x()), point.y())
                    : new Xy(point.x() / toOwnUnit, point.y() / toOwnUnit);
        };
    }

    private static CoordinateReferenceSystem decode(String definition) {
        try {
            CoordinateReferenceSystem crs;
            if (definition.startsWith("EPSG:")) {
                crs = CRS.decode(definition, true);
            } else if (definition.startsWith(GeoKeys.PREFIX)) {
                crs = new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                        .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(
                                new GeoKeyMetadata(GeoKeys.of(definition, false).tags())));
            } else {
                // Files hold easting first whatever their text says.
                crs = CRS.parseWKT(definition.replaceAll(",\\s*AXIS\\[\"[^\"]*\",\\s*(?i:north|east)\\]", ""));
            }
            return crs instanceof CompoundCRS ? CRS.getHorizontalCRS(crs) : crs;
        } catch (Exception e) {
            throw unusable(
                    definition.startsWith("EPSG:")
                            ? definition + " is not a coordinate system that navshed knows"
                            : "The coordinate system cannot be understood ("
                                    + String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse("") + ")");
        }
    }

    private static double unitM(CoordinateReferenceSystem crs) {
        Unit<?> unit = crs.getCoordinateSystem().getAxis(0).getUnit();
        return unit.asType(Length.class).getConverterTo(SI.METRE).convert(1.0);
    }

    static MathTransform between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        try {
            return CRS.findMathTransform(from, to, true);
        } catch (FactoryException e) {
            throw unusable("The projection of " + from.getName().getCode() + " is not one that navshed can compute");
        }
    }

    private static UnaryOperator<Xy> function(MathTransform transform) {
        return point -> {
            try {
                double[] values = {point.x(), point.y(), 0};
                transform.transform(values, 0, values, 0, 1);
                return new Xy(values[0], values[1]);
            } catch (TransformException | AssertionError e) {
                // With assertions on, GeoTools checks each point by projecting it back.
                return new Xy(Double.NaN, Double.NaN);
            }
        };
    }

    static BadInputException unusable(String cause) {
        return new BadInputException(cause + ". Name the system by its EPSG code, as in --dem-crs EPSG:32614.");
    }
}
