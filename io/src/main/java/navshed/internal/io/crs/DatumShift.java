package navshed.internal.io.crs;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Lattice;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.metadata.extent.GeographicExtent;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/**
 * The way from WGS 84 to another datum. EPSG lists many for an old datum, each for its own region, and GeoTools left to
 * itself takes one regardless of place: for NAD27, Cuba's.
 *
 * @param fromWgs84 takes longitude first
 * @param accuracyM as EPSG states it; 0 where it states none
 */
record DatumShift(MathTransform fromWgs84, CoordinateReferenceSystem target, double accuracyM) {
    private static final Pattern LIKE_WGS_84 =
            Pattern.compile("(d)?(wgs(19)?84|worldgeodeticsystem1984|northamerican(datum)?1983|nad(19)?83|etrs(19)?89"
                    + "|europeanterrestrialreferencesystem1989).*");

    static DatumShift find(GeographicCRS base, Xy lonLat) {
        String datum = base.getDatum().getName().getCode();
        // These stand within 2 m of WGS 84, and GDAL too takes them as the same.
        boolean modern = LIKE_WGS_84
                .matcher(datum.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                .matches();
        if (modern) {
            return none(base);
        }
        Optional<DatumShift> registered = registered(base, lonLat);
        if (registered.isPresent()) {
            return registered.get();
        }
        if (base.getDatum() instanceof DefaultGeodeticDatum own && own.getBursaWolfParameters().length > 0) {
            return new DatumShift(GeoToolsCrs.between(DefaultGeographicCRS.WGS84, base), base, 0);
        }
        if (Math.abs(base.getDatum().getEllipsoid().getSemiMajorAxis() - 6_378_137) < 0.5) {
            return none(base);
        }
        throw GeoToolsCrs.unusable("The datum " + datum + " has no known tie to WGS 84 here");
    }

    private static DatumShift none(GeographicCRS base) {
        GeographicCRS same = new DefaultGeographicCRS(
                "unshifted", base.getDatum(), DefaultGeographicCRS.WGS84.getCoordinateSystem());
        return new DatumShift(GeoToolsCrs.between(same, same), same, 0);
    }

    /** The most accurate of EPSG's shifts whose region holds the place. */
    private static Optional<DatumShift> registered(GeographicCRS base, Xy lonLat) {
        try {
            Integer code = epsgCode(base);
            if (code == null) {
                return Optional.empty();
            }
            CoordinateReferenceSystem own = CRS.decode("EPSG:" + code);
            CoordinateReferenceSystem wgs84 = CRS.decode(Lattice.WGS_84);
            Optional<CoordinateOperation> best =
                    CRS.getCoordinateOperationFactory(false).findOperations(own, wgs84).stream()
                            .filter(operation -> regionSize(operation, lonLat) < Double.POSITIVE_INFINITY)
                            .min(Comparator.comparingDouble(DatumShift::statedAccuracyM)
                                    .thenComparingDouble(operation -> regionSize(operation, lonLat))
                                    .thenComparing(
                                            operation -> operation.getName().getCode()));
            if (best.isEmpty()) {
                return Optional.empty();
            }
            // The last step only reorders axes, so it is given the registered datum's twin in the file's own terms.
            GeographicCRS twin =
                    new DefaultGeographicCRS("twin", base.getDatum(), ((GeographicCRS) own).getCoordinateSystem());
            MathTransform shift = ConcatenatedTransform.create(
                    GeoToolsCrs.between(DefaultGeographicCRS.WGS84, wgs84),
                    best.get().getMathTransform().inverse());
            return Optional.of(new DatumShift(shift, twin, statedAccuracyM(best.get())));
        } catch (FactoryException | TransformException e) {
            return Optional.empty();
        }
    }

    private static @Nullable Integer epsgCode(GeographicCRS base) throws FactoryException {
        for (var identifier : base.getIdentifiers()) {
            if (identifier.getCode().matches("\\d{4,5}")
                    && !identifier.getCode().equals("32767")) {
                return Integer.valueOf(identifier.getCode());
            }
        }
        Integer code = CRS.lookupEpsgCode(base, true);
        if (code != null) {
            return code;
        }
        // ESRI's text gives neither a code nor EPSG's order of axes.
        GeographicCRS latitudeFirst = (GeographicCRS) CRS.decode(Lattice.WGS_84);
        return CRS.lookupEpsgCode(
                new DefaultGeographicCRS(
                        base.getName().getCode(), base.getDatum(), latitudeFirst.getCoordinateSystem()),
                true);
    }

    private static double statedAccuracyM(CoordinateOperation operation) {
        return AbstractCoordinateOperation.getAccuracy(operation);
    }

    /** In square degrees. Infinite if the region does not hold the place. */
    private static double regionSize(CoordinateOperation operation, Xy lonLat) {
        if (operation.getDomainOfValidity() != null) {
            for (GeographicExtent extent : operation.getDomainOfValidity().getGeographicElements()) {
                if (extent instanceof GeographicBoundingBox box) {
                    double widthDeg = box.getEastBoundLongitude() - box.getWestBoundLongitude();
                    widthDeg += widthDeg < 0 ? 360 : 0;
                    double eastDeg = LatLon.lonNear(lonLat.x() - box.getWestBoundLongitude(), 180);
                    if (eastDeg <= widthDeg
                            && lonLat.y() >= box.getSouthBoundLatitude()
                            && lonLat.y() <= box.getNorthBoundLatitude()) {
                        return widthDeg * (box.getNorthBoundLatitude() - box.getSouthBoundLatitude());
                    }
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
