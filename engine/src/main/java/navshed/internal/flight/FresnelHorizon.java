package navshed.internal.flight;

import java.util.Arrays;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Fresnel;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.GroundVisitor;
import navshed.internal.terrain.Relief;

/** The least slopes at which a path of one length clears the known ground, by nothing and by each Fresnel zone. */
final class FresnelHorizon implements GroundVisitor {
    private final EffectiveEarth earth;
    private final double antennaM;
    private final double wavelengthM;
    private final double lengthM;
    private final RayHorizon sight;
    private final double[] slopes = new double[PathNeeds.LEVELS];

    FresnelHorizon(Beacon beacon, double lengthM) {
        this.earth = beacon.earth();
        this.antennaM = beacon.antennaElevationM();
        this.wavelengthM = beacon.wavelengthM();
        this.lengthM = lengthM;
        this.sight = new RayHorizon(earth, antennaM);
        Arrays.fill(slopes, Double.NEGATIVE_INFINITY);
    }

    /** Level 0 is line of sight. */
    double slope(int level) {
        return level == 0 ? sight.slope() : Math.max(slopes[level], sight.slope());
    }

    boolean isBlind() {
        return sight.blindFromM() < Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean settles(double fromM, double toM, Relief relief) {
        double widestM = Fresnel.radiusM(wavelengthM, Math.clamp(lengthM / 2, fromM, toM), lengthM);
        for (int zone = 1; zone < slopes.length; zone++) {
            if (!(relief.maxM() + Math.sqrt(zone) * widestM
                    <= earth.lowestRayElevationM(antennaM, slopes[zone], fromM, toM))) {
                return false;
            }
        }
        return sight.settles(fromM, toM, relief);
    }

    @Override
    public void piece(GroundPiece piece) {
        sight.piece(piece);
        consider(
                piece,
                sight.distanceM() > piece.fromM() && sight.distanceM() < piece.toM()
                        ? sight.distanceM()
                        : (piece.fromM() + piece.toM()) / 2);
        consider(piece, piece.toM());
        if (piece.clutterM() > 0) {
            consider(piece, piece.fromM());
        }
    }

    private void consider(GroundPiece piece, double distanceM) {
        double topM = piece.groundM(distanceM) + piece.clutterM();
        double radiusM = Fresnel.radiusM(wavelengthM, distanceM, lengthM);
        for (int zone = 1; zone < slopes.length; zone++) {
            double slope = earth.slopeTo(antennaM, distanceM, topM + Math.sqrt(zone) * radiusM);
            slopes[zone] = slope > slopes[zone] ? slope : slopes[zone];
        }
    }

    @Override
    public void unknown(double fromM, double toM) {
        sight.unknown(fromM, toM);
    }
}
