package navshed.internal.limits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The limits of one job, and the numbers that outputs know them and their surfaces by. Both count from 1. */
public final class LimitSet {
    /** One named part of a limit. */
    public record Surface(int limitNumber, String name) {}

    private final List<AreaLimit> limits;
    private final List<Surface> surfaces = new ArrayList<>();
    private final int[] firstSurface;
    private final int[] limitOfSurface;

    public LimitSet(List<AreaLimit> limits) {
        this.limits = List.copyOf(limits);
        this.firstSurface = new int[limits.size()];
        for (int i = 0; i < limits.size(); i++) {
            firstSurface[i] = surfaces.size() + 1;
            for (String name : limits.get(i).cells().surfaces()) {
                surfaces.add(new Surface(i + 1, name));
            }
        }
        this.limitOfSurface = IntStream.concat(
                        IntStream.of(0), surfaces.stream().mapToInt(Surface::limitNumber))
                .toArray();
    }

    public List<AreaLimit> all() {
        return limits;
    }

    public AreaLimit numbered(int number) {
        return limits.get(number - 1);
    }

    public List<Surface> surfaces() {
        return Collections.unmodifiableList(surfaces);
    }

    int firstSurfaceOf(int number) {
        return firstSurface[number - 1];
    }

    /** The number of the limit that has a surface. For 0, which is no surface, it is 0. */
    int limitOf(int surfaceNumber) {
        return limitOfSurface[surfaceNumber];
    }
}
