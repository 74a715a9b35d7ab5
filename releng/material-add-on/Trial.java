package trial;

import java.net.URL;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.wavewright.core.material.MaterialProvider;
import org.wavewright.core.material.MaterialResponse;
import org.wavewright.model.Medium;
import org.wavewright.model.extension.MaterialCatalog;
import org.wavewright.model.extension.ModelExtension;
import org.wavewright.model.values.Values;

/** Sound and faulty kinds of material, for releng/check-add-ons. Glass has no provider. */
public final class Trial implements ModelExtension {
    private static final EPackage PACKAGE = ModelExtension.load(Trial.class.getResource("/trial.ecore"));

    @Override
    public EPackage ePackage() {
        return PACKAGE;
    }

    /** Serves the class of its own name. */
    private abstract static class Kind implements MaterialProvider {
        @Override
        public EClass materialType() {
            return (EClass) PACKAGE.getEClassifier(getClass().getSimpleName());
        }
    }

    /** Gyrotropic: a saturated ferrite of 0.4 T without loss. */
    public static class Garnet extends Kind {
        @Override
        public MaterialResponse read(Medium material, Values values) {
            return new Spins(values.get(material, (EAttribute) materialType().getEStructuralFeature("bias")));
        }
    }

    private record Spins(double bias) implements MaterialResponse {
        @Override
        public Complex permittivity(double frequency, Polarisation polarisation) {
            return new Complex(13.5);
        }

        @Override
        public Complex permeability(double frequency, Polarisation polarisation) {
            double sense = polarisation == Polarisation.RIGHT_HANDED ? 1 : -1;
            return new Complex(polarisation == Polarisation.AXIAL ? 1 : 1 + 0.4 / (bias - sense * frequency / 28e9));
        }
    }

    /** Depends on frequency. */
    public static class Water extends Kind {
        @Override
        public MaterialResponse read(Medium material, Values values) {
            return (frequency, polarisation) -> new Complex(75).divide(new Complex(1, frequency / 17e9)).add(5);
        }
    }

    /** Fails as it reads. */
    public static class Slag extends Kind {
        @Override
        public MaterialResponse read(Medium material, Values values) {
            throw new IllegalStateException("fault in reading");
        }
    }

    /** Cannot say what it serves, and names a file that is no design. */
    public static class Lost extends Slag implements MaterialCatalog {
        @Override
        public EClass materialType() {
            throw new IllegalStateException("fault in the type");
        }

        @Override
        public URL file() {
            return Trial.class.getResource("/trial.ecore");
        }
    }
}
