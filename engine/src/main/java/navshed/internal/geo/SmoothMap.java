package navshed.internal.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import navshed.internal.base.InnerLoop;

/**
 * A Chebyshev polynomial that stands in for a smooth map between two planes, over one box. It turns geodesics and map
 * projections into a few dozen multiplications, and can be stored.
 */
public final class SmoothMap {
    private static final int[] TERMS_TO_TRY = {3, 4, 5, 6, 7, 9, 12, 16, 22};
    private static final double[] CHECK_POINTS = {0, 0.31, 0.5, 0.83, 1};

    private final Box domain;
    private final int terms;
    private final double[] coefficients;
    private final double centreX;
    private final double centreY;
    private final double scaleX;
    private final double scaleY;

    /** The coefficients are (x, y) pairs, by degree in the first argument and then in the second. */
    public SmoothMap(Box domain, double[] coefficients) {
        this.domain = domain;
        this.terms = (int) Math.round(Math.sqrt(coefficients.length / 2.0));
        this.coefficients = coefficients.clone();
        this.centreX = domain.centre().x();
        this.centreY = domain.centre().y();
        this.scaleX = 2 / domain.width();
        this.scaleY = 2 / domain.height();
    }

    /** The lowest-degree fit that is within the tolerance, in output units. Empty if the map is not smooth there. */
    public static Optional<SmoothMap> fit(Box domain, UnaryOperator<Xy> exact, double tolerance) {
        List<Check> checks = new ArrayList<>();
        for (double across : CHECK_POINTS) {
            for (double up : CHECK_POINTS) {
                checks.add(new Check(domain.at(across, up), exact.apply(domain.at(across, up))));
            }
        }
        for (int terms : TERMS_TO_TRY) {
            SmoothMap map = interpolate(domain, exact, terms);
            if (map.matches(checks, tolerance)) {
                return Optional.of(map);
            }
        }
        return Optional.empty();
    }

    private record Check(Xy from, Xy exact) {}

    private boolean matches(List<Check> checks, double tolerance) {
        for (Check check : checks) {
            if (!(apply(check.from).distanceTo(check.exact) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private static SmoothMap interpolate(Box domain, UnaryOperator<Xy> exact, int terms) {
        double[][] basis = new double[terms][terms];
        for (int degree = 0; degree < terms; degree++) {
            for (int node = 0; node < terms; node++) {
                basis[degree][node] = Math.cos(Math.PI * degree * (node + 0.5) / terms);
            }
        }
        double[] coefficients = new double[2 * terms * terms];
        for (int p = 0; p < terms; p++) {
            for (int q = 0; q < terms; q++) {
                Xy value = exact.apply(domain.at((1 + basis[1][p]) / 2, (1 + basis[1][q]) / 2));
                for (int i = 0; i < terms; i++) {
                    for (int j = 0; j < terms; j++) {
                        double weight =
                                basis[i][p] * basis[j][q] * (i == 0 ? 1 : 2) * (j == 0 ? 1 : 2) / (terms * terms);
                        coefficients[2 * (i * terms + j)] += weight * value.x();
                        coefficients[2 * (i * terms + j) + 1] += weight * value.y();
                    }
                }
            }
        }
        return new SmoothMap(domain, coefficients);
    }

    @InnerLoop
    public Xy apply(Xy point) {
        return apply(point.x(), point.y());
    }

    @InnerLoop
    public Xy apply(double x, double y) {
        double u = (x - centreX) * scaleX;
        double v = (y - centreY) * scaleY;
        double sumX = 0;
        double sumY = 0;
        // T(-1) = T(1) starts the recurrence T(n+1) = 2 u T(n) - T(n-1).
        double basisU = 1;
        double previousU = u;
        int at = 0;
        for (int i = 0; i < terms; i++) {
            double basisV = 1;
            double previousV = v;
            double rowX = 0;
            double rowY = 0;
            for (int j = 0; j < terms; j++) {
                rowX += coefficients[at] * basisV;
                rowY += coefficients[at + 1] * basisV;
                at += 2;
                double nextV = 2 * v * basisV - previousV;
                previousV = basisV;
                basisV = nextV;
            }
            sumX += rowX * basisU;
            sumY += rowY * basisU;
            double nextU = 2 * u * basisU - previousU;
            previousU = basisU;
            basisU = nextU;
        }
        return new Xy(sumX, sumY);
    }

    /** The point of the domain that maps to the target, by Newton's method. Empty if there is none. */
    public Optional<Xy> invert(Xy target) {
        double size = Math.min(domain.width(), domain.height());
        Box nearDomain = domain.padded(domain.width() / 4, domain.height() / 4);
        Xy guess = domain.centre();
        for (int i = 0; i < 30 && nearDomain.contains(guess); i++) {
            Xy step = Affine.tangent(this::apply, guess, size * 1e-5).invert(target);
            guess = new Xy(guess.x() + step.x(), guess.y() + step.y());
            if (step.length() < size * 1e-8) {
                return Optional.of(guess);
            }
        }
        return Optional.empty();
    }

    public Box domain() {
        return domain;
    }

    /** The number of terms along each axis, which is one more than the degree. */
    public int terms() {
        return terms;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }
}
