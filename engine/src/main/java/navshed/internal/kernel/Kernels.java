package navshed.internal.kernel;

import java.util.Optional;

/** The kernels that this JVM can run. */
public final class Kernels {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Kernels() {}

    public static RayKernel scalar() {
        return new ScalarKernel();
    }

    /** Empty where the Vector API is not to be had. It is very slow until compiled: see {@link KernelTuner}. */
    public static Optional<RayKernel> vector() {
        return vectorModuleIsLoaded() ? Optional.of(new VectorKernel()) : Optional.empty();
    }

    /**
     * Naming an incubator module on the command line slows every start and prints a warning. The command's manifest
     * exports the JDK's own module loader instead, so that only runs that use the module pay for it.
     */
    private static boolean vectorModuleIsLoaded() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
