package org.wavewright.core.translation;

import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.model.CarrierCharge;
import org.wavewright.model.ChargeCarrier;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Medium;
import org.wavewright.model.PartlyMagnetisedFerrite;
import org.wavewright.model.SaturatedFerrite;
import org.wavewright.model.Semiconductor;
import org.wavewright.model.UniaxialDielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;
import org.wavewright.physics.material.GreenSandyFerrite;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;

/** Reads a medium of one of the kinds that Wavewright itself defines. */
record BuiltInMedia(Medium medium, Values values) {
    /** In kelvin: where a carrier's mobility is given. */
    private static final double ROOM_TEMPERATURE = 300;

    MaterialModel read() {
        if (medium instanceof Dielectric dielectric) {
            return new DielectricReader(dielectric, values).read();
        } else if (medium instanceof UniaxialDielectric) {
            double lossTangent = get(Literals.UNIAXIAL_DIELECTRIC__LOSS_TANGENT);
            return new UniaxialCrystal(
                    get(Literals.UNIAXIAL_DIELECTRIC__PERMITTIVITY),
                    lossTangent,
                    get(Literals.UNIAXIAL_DIELECTRIC__AXIAL_PERMITTIVITY),
                    values.find(medium, Literals.UNIAXIAL_DIELECTRIC__AXIAL_LOSS_TANGENT)
                            .orElse(lossTangent));
        } else if (medium instanceof SaturatedFerrite) {
            return new PolderFerrite(
                    get(Literals.FERRITE__PERMITTIVITY),
                    get(Literals.FERRITE__LOSS_TANGENT),
                    get(Literals.FERRITE__SATURATION),
                    get(Literals.SATURATED_FERRITE__BIAS),
                    get(Literals.SATURATED_FERRITE__LINEWIDTH));
        } else if (medium instanceof PartlyMagnetisedFerrite) {
            return new GreenSandyFerrite(
                    get(Literals.FERRITE__PERMITTIVITY),
                    get(Literals.FERRITE__LOSS_TANGENT),
                    get(Literals.FERRITE__SATURATION),
                    get(Literals.PARTLY_MAGNETISED_FERRITE__MAGNETISATION),
                    get(Literals.PARTLY_MAGNETISED_FERRITE__MAGNETIC_LOSS));
        } else if (medium instanceof Semiconductor semiconductor) {
            return new DrudeSemiconductor(
                    get(Literals.SEMICONDUCTOR__PERMITTIVITY),
                    get(Literals.SEMICONDUCTOR__LOSS_TANGENT),
                    get(Literals.SEMICONDUCTOR__BIAS),
                    semiconductor.getCarriers().stream().map(this::plasma).toList());
        }
        throw DesignException.at(
                medium, null, "no installed bundle knows the permittivity of " + Labels.withArticle(medium.eClass()));
    }

    private double get(EAttribute attribute) {
        return values.get(medium, attribute);
    }

    private Plasma plasma(ChargeCarrier carrier) {
        return new Plasma(
                carrier.getKind() == CarrierCharge.HOLE,
                values.get(carrier, Literals.CHARGE_CARRIER__DENSITY),
                mobility(carrier),
                values.get(carrier, Literals.CHARGE_CARRIER__EFFECTIVE_MASS));
    }

    private double mobility(ChargeCarrier carrier) {
        double mobility = values.get(carrier, Literals.CHARGE_CARRIER__MOBILITY);
        double exponent = values.get(carrier, Literals.CHARGE_CARRIER__MOBILITY_EXPONENT);
        if (exponent == 0) {
            return mobility;
        }
        Quantity temperature = values.evaluate(Values.TEMPERATURE);
        mobility *= Math.pow(temperature.value() / ROOM_TEMPERATURE, -exponent);
        boolean absolute = temperature.fits(Dimension.TEMPERATURE) && temperature.value() > 0;
        if (!(absolute && mobility > 0 && Double.isFinite(mobility))) {
            throw DesignException.at(
                    carrier,
                    Literals.CHARGE_CARRIER__MOBILITY_EXPONENT,
                    "gives no mobility when the temperature is " + temperature
                            + "; it needs a temperature above 0 K, such as '300 K'");
        }
        return mobility;
    }
}
