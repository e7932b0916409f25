package navshed.internal.echo;

/** A complex amplitude. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);

    static Phasor turned(double radians) {
        return new Phasor(Math.cos(radians), Math.sin(radians));
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor scaled(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    double size() {
        return Math.sqrt(re * re + im * im);
    }
}
