package org.wavewright.physics.material;

import static org.wavewright.numerics.PhysicalConstants.ELECTRON_MASS;
import static org.wavewright.numerics.PhysicalConstants.ELEMENTARY_CHARGE;
import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A semiconductor as a lattice and Drude plasmas, each with one isotropic mass and one collision time.
 *
 * @param permittivity relative, of the lattice
 * @param lossTangent of the lattice
 * @param bias flux density along +z, in tesla
 * @param plasmas one for each kind of carrier
 */
public record DrudeSemiconductor(double permittivity, double lossTangent, double bias, List<Plasma> plasmas)
        implements MaterialModel {
    /**
     * The free carriers of one kind.
     *
     * @param holes whether their charge is positive
     * @param density in 1/m&sup3;
     * @param mobility in m&sup2;/(V s)
     * @param effectiveMass in electron masses
     */
    public record Plasma(boolean holes, double density, double mobility, double effectiveMass) {
        /** Refuses values that no carrier has. */
        public Plasma {
            Require.atLeast("carrier density (1/m^3)", density, 0);
            Require.positive("mobility (m^2/(V s))", mobility);
            Require.positive("effective mass", effectiveMass);
        }

        /** Returns the susceptibility for a field that turns right-handed about the given flux density. */
        Complex susceptibility(double angularFrequency, double fluxDensity) {
            double chargeToMass = ELEMENTARY_CHARGE / (effectiveMass * ELECTRON_MASS);
            double plasmaSquared = density * ELEMENTARY_CHARGE * chargeToMass / EPSILON_0;
            double cyclotron = (holes ? -1 : 1) * chargeToMass * fluxDensity;
            return new Complex(angularFrequency - cyclotron, -chargeToMass / mobility)
                    .reciprocal()
                    .multiply(-plasmaSquared / angularFrequency);
        }
    }

    /** Refuses values that no passive lattice has. */
    public DrudeSemiconductor {
        Require.positive("lattice permittivity", permittivity);
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.finite("bias (T)", bias);
        plasmas = List.copyOf(plasmas);
    }

    @Override
    public MaterialTensors at(double frequency) {
        return new MaterialTensors(
                new GyrotropicTensor(circular(frequency, bias), circular(frequency, -bias), circular(frequency, 0)),
                GyrotropicTensor.UNIT);
    }

    private Complex circular(double frequency, double fluxDensity) {
        Complex sum = new Complex(permittivity, -permittivity * lossTangent);
        for (Plasma plasma : plasmas) {
            sum = sum.add(plasma.susceptibility(2 * Math.PI * frequency, fluxDensity));
        }
        return sum;
    }

    @Override
    public MaterialModel withBiasScaled(double share) {
        return new DrudeSemiconductor(permittivity, lossTangent, share * bias, plasmas);
    }
}
