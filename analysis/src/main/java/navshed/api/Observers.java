package navshed.api;

import java.util.List;
import navshed.internal.analysis.observers.ObserversJob;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.rules.Rules;

/** Obstacles to be counted from each cell, for {@link Navshed#viewshed(Observers, double)}. It is immutable. */
public final class Observers {
    private final ObstacleFile file;
    private final ObserversJob.Part part;
    private final double rangeM;
    private final EffectiveEarth earth;
    private final List<Integer> bandStarts;

    private Observers(
            ObstacleFile file, ObserversJob.Part part, double rangeM, EffectiveEarth earth, List<Integer> bandStarts) {
        this.file = file;
        this.part = part;
        this.rangeM = rangeM;
        this.earth = earth;
        this.bandStarts = bandStarts;
    }

    /** Their tips, as far as 25 nmi and with a k-factor of 4/3. */
    public static Observers tipsOf(Obstacles obstacles) {
        return of(obstacles, ObserversJob.Part.TIP);
    }

    /** The same for their hubs. */
    public static Observers hubsOf(Obstacles obstacles) {
        return of(obstacles, ObserversJob.Part.HUB);
    }

    private static Observers of(Obstacles obstacles, ObserversJob.Part part) {
        return new Observers(obstacles.file, part, Rules.USUAL_RANGE_M, EffectiveEarth.STANDARD, List.of());
    }

    /** An obstacle is not counted from further away than this. */
    public Observers withRangeM(double metres) {
        return new Observers(file, part, Site.rangeM(metres).orElseThrow(), earth, bandStarts);
    }

    /** The effective Earth radius, as a multiple of the true one. For light, take 1.15. */
    public Observers withKFactor(double factor) {
        return new Observers(file, part, rangeM, Site.earth(factor), bandStarts);
    }

    /** The least count of each band of the polygons and the map. By default there are five of about one width. */
    public Observers withBandsFrom(List<Integer> counts) {
        counts.forEach(count -> Site.within("A band's least count", count, 1, 1e6));
        return new Observers(file, part, rangeM, earth, List.copyOf(counts));
    }

    ObserversJob.Request request(double targetHeightM) {
        return new ObserversJob.Request(file, part, targetHeightM, rangeM, earth, bandStarts);
    }
}
