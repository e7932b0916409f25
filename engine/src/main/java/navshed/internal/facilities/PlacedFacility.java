package navshed.internal.facilities;

import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;
import navshed.internal.site.PlacedTerrain;

/**
 * A facility in a site's plane.
 *
 * @param toOwn from the site's plane to the facility's
 * @param origin the facility's, in the site's plane
 * @param terrain a radar's own, out to the far side of the site's range
 */
record PlacedFacility(Facility facility, SmoothMap toOwn, Xy origin, double reachM, Optional<PlacedTerrain> terrain) {
    private static final double TOLERANCE_M = 0.02;

    /** Room for the cells on the rim of the site's range. */
    private static final double SPARE_M = 2_000;

    static PlacedFacility of(Facility facility, LocalPlane site, Lookout.Terrains terrains) {
        SmoothMap toOwn = SmoothMap.fit(
                        site.domain(), point -> facility.plane().apply(LatLon.of(site.toLonLat(point))), TOLERANCE_M)
                .orElseThrow(() -> new BadInputException(
                        facility.source().id() + " stretches too far round the Earth. Split it."));
        Xy origin = site.site().offsetTo(facility.origin().orElse(site.site()));
        double reachM = facility.reachM();
        return new PlacedFacility(
                facility,
                toOwn,
                origin,
                reachM,
                facility.antenna()
                        .flatMap(unused -> terrains.around(
                                facility.origin().orElseThrow(),
                                Math.min(reachM, origin.length() + site.rangeM()) + SPARE_M)));
    }

    /** Whether a disc of the site's plane may hold any of it. The spare covers the stretching of the plane. */
    boolean mayReach(Xy centre, double radiusM) {
        return centre.distanceTo(origin) <= 1.05 * (reachM + radiusM);
    }
}
