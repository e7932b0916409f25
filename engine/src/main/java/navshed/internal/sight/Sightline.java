package navshed.internal.sight;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Fresnel;
import navshed.internal.horizon.Sight;

/**
 * The straight radio path from an antenna to a target, over a profile.
 *
 * @param antennaM above mean sea level
 * @param targetHeightM above the ground at the profile's end
 */
public record Sightline(
        Profile profile, EffectiveEarth earth, double antennaM, double targetHeightM, double wavelengthM) {
    /** A point this near an end is that end. */
    private static final double END_M = 1e-3;

    /**
     * How one point stands to the path.
     *
     * @param clearanceM of the path above it; negative where it blocks the path
     */
    public record Clearance(Profile.Station point, double clearanceM, double fresnelRadiusM) {
        public double inFresnelRadii() {
            return clearanceM / fresnelRadiusM;
        }
    }

    /** The target's elevation. NaN if its ground is unknown. */
    public double targetM() {
        return profile.points().getLast().groundM() + targetHeightM;
    }

    public double slope() {
        return earth.slopeTo(antennaM, profile.lengthM(), targetM());
    }

    /** The horizon of the known ground and clutter, up to the target's foot. Negative infinity if none is known. */
    public double horizonSlope() {
        double slope = Double.NEGATIVE_INFINITY;
        for (Profile.Station point : profile.points()) {
            double seen = point.distanceM() < END_M ? slope : earth.slopeTo(antennaM, point.distanceM(), point.topM());
            slope = seen > slope ? seen : slope;
        }
        return slope;
    }

    /** The horizon as ITU-R P.452 takes it: of the bare ground and the target, with a parabola for the Earth. */
    public double p452HorizonSlope() {
        DoubleBinaryOperator slopeTo =
                (distanceM, elevationM) -> (elevationM - antennaM) / distanceM - distanceM / (2 * earth.radiusM());
        return profile.points().stream()
                .filter(point -> point.distanceM() > END_M)
                .mapToDouble(point -> slopeTo.applyAsDouble(point.distanceM(), point.groundM()))
                .reduce(slopeTo.applyAsDouble(profile.lengthM(), targetM()), Math::max);
    }

    /** The height that the target needs to be seen over the known ground. NaN if its own ground is unknown. */
    public double leastHeightNeededM() {
        return Math.max(
                0,
                earth.rayElevationM(antennaM, horizonSlope(), profile.lengthM())
                        - profile.points().getLast().groundM());
    }

    /** Whether the antenna sees the target. Empty if no known ground hides it but some of the path is unknown. */
    public Optional<Boolean> isVisible() {
        if (Math.max(targetHeightM, Sight.LOWEST_TARGET_M) <= leastHeightNeededM()) {
            return Optional.of(false);
        }
        return profile.hasUnknown() ? Optional.empty() : Optional.of(true);
    }

    public double rayM(double distanceM) {
        return earth.rayElevationM(antennaM, slope(), distanceM);
    }

    /** The radius of the first Fresnel zone above a distance along the ground. */
    public double fresnelRadiusM(double distanceM) {
        return Fresnel.radiusM(
                wavelengthM,
                earth.slantM(antennaM, slope(), distanceM),
                earth.slantM(antennaM, slope(), profile.lengthM()));
    }

    /** The known point that reaches furthest into the Fresnel zones. */
    public Optional<Clearance> worstObstruction() {
        return profile.points().stream()
                .filter(point -> point.distanceM() > END_M
                        && point.distanceM() < profile.lengthM() - END_M
                        && !Double.isNaN(point.groundM() + targetM()))
                .map(point ->
                        new Clearance(point, rayM(point.distanceM()) - point.topM(), fresnelRadiusM(point.distanceM())))
                .min(Comparator.comparingDouble(Clearance::inFresnelRadii));
    }

    /** The median diffraction loss of ITU-R P.452. NaN if any ground or clutter is unknown. */
    public double diffractionLossDb(boolean verticalPolarisation) {
        return profile.hasUnknown() ? Double.NaN : new DeltaBullington(this, verticalPolarisation).lossDb();
    }
}
