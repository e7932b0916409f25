package navshed.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Sector;
import navshed.internal.terrain.Cells;

/**
 * A set of walls, indexed by bearing. A <em>sized</em> wall has a known tip, and an <em>unsized</em> one does not.
 * Methods see only the sized ones unless they say otherwise.
 */
public final class Walls {
    public static final Walls NONE = new Walls(List.of());
    private static final int BINS_PER_DEGREE = 4;
    private static final int BINS = 360 * BINS_PER_DEGREE;

    private final List<Wall> all;
    private final double nearestM;
    private final List<List<Wall>> bins = new ArrayList<>();

    private final List<Wall> unsized;

    public Walls(List<Wall> walls) {
        this(walls, List.of());
    }

    /** The tips of the unsized walls must be NaN. Whatever lies behind one is unknown. */
    public Walls(List<Wall> walls, List<Wall> unsized) {
        // Obstacles of unknown place all have the same four stand-ins, which are kept once.
        Set<Wall> places = new HashSet<>();
        this.unsized = unsized.stream()
                .filter(one -> places.add(new Wall("", one.azimuthDeg(), one.distanceM(), one.halfWidthM(), 0)))
                .toList();
        this.all = List.copyOf(walls);
        this.nearestM = walls.stream().mapToDouble(Wall::distanceM).min().orElse(Double.POSITIVE_INFINITY);
        for (int bin = 0; bin < BINS && !walls.isEmpty(); bin++) {
            bins.add(new ArrayList<>());
        }
        for (Wall wall : walls) {
            Sector bearings = wall.bearings();
            for (int bin = binOf(bearings.fromDeg() - 1e-6);
                    bin <= binOf(bearings.fromDeg() + bearings.spanDeg() + 1e-6);
                    bin++) {
                bins.get(Math.floorMod(bin, BINS)).add(wall);
            }
        }
    }

    /** The sized walls. */
    public List<Wall> all() {
        return all;
    }

    public List<Wall> unsized() {
        return unsized;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Every wall that stands on these bearings, and perhaps some just beside them. */
    public List<Wall> near(Sector bearings) {
        Set<Wall> near = new LinkedHashSet<>();
        for (int bin = binOf(bearings.fromDeg());
                bin <= binOf(bearings.fromDeg() + bearings.spanDeg()) && !all.isEmpty();
                bin++) {
            near.addAll(bins.get(Math.floorMod(bin, BINS)));
        }
        return List.copyOf(near);
    }

    /** The walls, sized or not, whose shadow may fall on some of a footprint. */
    public List<Wall> castingOn(Footprint footprint) {
        if (all.isEmpty() && unsized.isEmpty()) {
            return List.of();
        }
        Sector bearings = footprint.bearings();
        List<Wall> casting = new ArrayList<>(near(bearings));
        casting.addAll(unsized);
        casting.removeIf(
                wall -> wall.distanceM() > footprint.farM() || !wall.bearings().overlaps(bearings));
        return casting;
    }

    /** Whether some of a footprint may lie behind an unsized wall. */
    public boolean unsizedCastOn(Footprint footprint) {
        return !unsized.isEmpty() && castingOn(footprint).stream().anyMatch(wall -> Double.isNaN(wall.tipM()));
    }

    /** Whether a place lies over or behind an unsized wall. */
    public boolean unsizedBefore(double azimuthDeg, double distanceM) {
        for (Wall wall : unsized) {
            if (wall.distanceM() <= distanceM && wall.bearings().contains(azimuthDeg)) {
                return true;
            }
        }
        return false;
    }

    /** The walls that a bearing passes through, the nearest first. */
    public List<Wall> across(double azimuthDeg) {
        return near(new Sector(azimuthDeg, 0)).stream()
                .filter(wall -> wall.bearings().contains(azimuthDeg))
                .sorted(Comparator.comparingDouble(Wall::distanceM))
                .toList();
    }

    /** No wall further than this from a path's bearing can reach its Fresnel zone. */
    public double fresnelReachDeg(double wavelengthM) {
        return Math.min(90, Math.toDegrees(Math.sqrt(wavelengthM / nearestM)));
    }

    /**
     * The wall whose tip has the greatest slope from {@code originM}, of those on some of these bearings and nearer
     * than a distance. Empty if there is none.
     */
    public Optional<Wall> steepest(Sector bearings, double nearerThanM, EffectiveEarth earth, double originM) {
        Wall steepest = null;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int bin = binOf(bearings.fromDeg());
                bin <= binOf(bearings.fromDeg() + bearings.spanDeg()) && !all.isEmpty();
                bin++) {
            for (Wall wall : bins.get(Math.floorMod(bin, BINS))) {
                double slope = wall.distanceM() < nearerThanM
                        ? earth.slopeTo(originM, wall.distanceM(), wall.tipM())
                        : greatest;
                if (slope > greatest && wall.bearings().overlaps(bearings)) {
                    steepest = wall;
                    greatest = slope;
                }
            }
        }
        return Optional.ofNullable(steepest);
    }

    private static int binOf(double azimuthDeg) {
        return Cells.floor(azimuthDeg * BINS_PER_DEGREE);
    }
}
