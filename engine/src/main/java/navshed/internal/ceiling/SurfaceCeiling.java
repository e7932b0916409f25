package navshed.internal.ceiling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.site.Footprint;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;

/** A closed-form ceiling: the lowest of some surfaces, whatever the terrain. */
public final class SurfaceCeiling implements Ceiling, AreaCeiling {
    private final Surface[] surfaces;
    private final boolean hasSectors;

    public SurfaceCeiling(List<Surface> surfaces) {
        this.surfaces = surfaces.toArray(new Surface[0]);
        this.hasSectors =
                surfaces.stream().anyMatch(surface -> !surface.sector().isAllRound() || !surface.isRound());
    }

    /** The ceilings with all the closed-form ones merged into one, which comes first. The rest keep their order. */
    public static List<Ceiling> merged(List<Ceiling> ceilings) {
        List<Surface> all = new ArrayList<>();
        List<Ceiling> fewest = new ArrayList<>();
        for (Ceiling ceiling : ceilings) {
            if (ceiling instanceof SurfaceCeiling closed) {
                all.addAll(List.of(closed.surfaces));
            } else {
                fewest.add(ceiling);
            }
        }

        if (!all.isEmpty()) {
            fewest.addFirst(new SurfaceCeiling(all));
        }
        return fewest;
    }

    /** Whether a surface starts or ends between two distances. */
    boolean hasEdgeBetween(double nearM, double farM) {
        for (Surface surface : surfaces) {
            if ((surface.fromM() >= nearM && surface.fromM() <= farM)
                    || (surface.toM() >= nearM && surface.toM() <= farM)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public RowCeiling overRows(PlacedTerrain terrain, Thresholds thresholds) {
        List<Surface> round = Stream.of(surfaces).filter(Surface::isRound).toList();
        SurfaceRows rows = new SurfaceRows(new SurfaceCeiling(round), round, terrain.rangeM());
        return round.size() == surfaces.length
                ? rows
                : new BufferedRows(
                        rows,
                        Stream.of(surfaces)
                                .filter(surface -> !surface.isRound())
                                .toList());
    }

    public double elevationM(double azimuthDeg, double distanceM) {
        double lowestM = UNLIMITED;
        for (Surface surface : surfaces) {
            if (surface.spans(distanceM)
                    && (!hasSectors
                            || (surface.sector().contains(azimuthDeg) && distanceM <= surface.toM(azimuthDeg)))) {
                double elevationM = surface.elevationM(distanceM);
                lowestM = elevationM < lowestM ? elevationM : lowestM;
            }
        }
        return lowestM;
    }

    @Override
    public double elevationM(Spot spot, double groundM) {
        return elevationM(hasSectors ? LocalPlane.azimuthDeg(spot.eastM(), spot.northM()) : 0, spot.distanceM());
    }

    @Override
    public CeilingBounds bounds(Footprint footprint) {
        return bounds(hasSectors ? footprint.bearings() : Sector.ALL_ROUND, footprint.nearM(), footprint.farM());
    }

    private CeilingBounds bounds(Sector bearings, double nearM, double farM) {
        double lowM = UNLIMITED;
        double highM = UNLIMITED;
        for (Surface surface : surfaces) {
            if (surface.mayCover(bearings, nearM, farM)) {
                lowM = Math.min(lowM, surface.lowestM(nearM, farM));
                if (surface.covers(bearings, nearM, farM)) {
                    highM = Math.min(highM, surface.highestM(nearM, farM));
                }
            }
        }
        return new CeilingBounds(lowM, highM, false, false);
    }

    @Override
    public void presort(Places places, double heightM, byte[] sides) {
        CeilingBounds bounds = bounds(places.footprint());
        if (bounds.lowM() == NO_BUILDING) {
            return;
        }
        float underM = (float) (bounds.lowM() - heightM - 0.01);
        float throughM = (float) (bounds.highM() - heightM + 0.01);
        float[] groundM = places.groundM();
        for (int i = 0; i < sides.length; i++) {
            sides[i] = groundM[i] < underM ? UNDER : groundM[i] > throughM ? THROUGH : 0;
        }
    }

    @Override
    public boolean lastWasBlind() {
        return false;
    }

    @Override
    public boolean isBeaconShadow() {
        return false;
    }

    @Override
    public boolean hasBlindPlaces() {
        return false;
    }

    @Override
    public AreaCeiling overArea(List<Double> heightsM) {
        return this;
    }

    @Override
    public RayCeiling alongRay(double azimuthDeg, double heightM) {
        return new Ray(azimuthDeg);
    }

    private final class Ray implements RayCeiling {
        private final Sector bearing;
        private final List<Surface> onRay = new ArrayList<>();
        private final List<Surface> overRun = new ArrayList<>();

        Ray(double azimuthDeg) {
            bearing = new Sector(azimuthDeg, 0);
            for (Surface surface : surfaces) {
                surface.along(azimuthDeg).ifPresent(onRay::add);
            }
        }

        @Override
        public Optional<CeilingBounds> bounds(double fromM, double toM, Relief relief) {
            return Optional.of(SurfaceCeiling.this.bounds(bearing, fromM, toM));
        }

        @Override
        public void enter(GroundPiece piece) {}

        @Override
        public double smoothUntilM(double fromM) {
            double untilM = Double.POSITIVE_INFINITY;
            overRun.clear();
            for (Surface surface : onRay) {
                if (surface.fromM() > fromM) {
                    untilM = Math.min(untilM, surface.fromM());
                } else if (surface.toM() > fromM) {
                    untilM = Math.min(untilM, surface.toM());
                    overRun.add(surface);
                }
            }
            return untilM;
        }

        @Override
        public double elevationM(double distanceM) {
            double lowestM = UNLIMITED;
            for (Surface surface : overRun) {
                lowestM = Math.min(lowestM, surface.elevationM(distanceM));
            }
            return lowestM;
        }

        @Override
        public double noBuildingUntilM() {
            double untilM = 0;
            for (Surface surface : onRay) {
                untilM = surface.elevationM(0) == NO_BUILDING ? Math.max(untilM, surface.toM()) : untilM;
            }
            return untilM;
        }

        @Override
        public double reachM() {
            double reachM = 0;
            for (Surface surface : onRay) {
                reachM = Math.max(reachM, surface.toM());
            }
            return reachM;
        }
    }
}
