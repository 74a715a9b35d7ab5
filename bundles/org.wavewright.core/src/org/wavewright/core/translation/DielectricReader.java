package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Dielectric;
import org.wavewright.model.DielectricData;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.materials.DielectricPoint;
import org.wavewright.model.materials.InPlaneValues;
import org.wavewright.model.materials.MaterialsPackage;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.TabulatedDielectric;
import org.wavewright.physics.material.TabulatedDielectric.Point;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.material.WidebandDielectric;

/** Reads a dielectric: constant, wideband or tabulated, and isotropic or uniaxial. */
record DielectricReader(Dielectric dielectric, Values values) {
    MaterialModel read() {
        double lossTangent = values.get(dielectric, Literals.DIELECTRIC__LOSS_TANGENT);
        List<Point> rows = rows();
        MaterialModel normal = rows.size() > 1
                ? TabulatedDielectric.fit(rows)
                : through(dielectric, values.get(dielectric, Literals.DIELECTRIC__PERMITTIVITY), lossTangent);
        List<DielectricData> planes = dataOf(InPlaneValues.class);
        if (planes.isEmpty()) {
            return normal;
        } else if (planes.size() > 1) {
            throw DesignException.at(planes.get(1), null, "a dielectric has only one set of in-plane values");
        }
        DielectricData plane = planes.get(0);
        MaterialModel inPlane = through(
                plane,
                values.get(plane, MaterialsPackage.Literals.IN_PLANE_VALUES__PERMITTIVITY),
                values.find(plane, MaterialsPackage.Literals.IN_PLANE_VALUES__LOSS_TANGENT)
                        .orElse(lossTangent));
        return inPlane.equals(normal) ? normal : new UniaxialBoard(inPlane, normal);
    }

    /** What was measured, with the dielectric's own values first; nothing for a constant one. */
    List<Point> rows() {
        OptionalDouble measuredAt = values.find(dielectric, Literals.DIELECTRIC__MEASURED_AT);
        List<DielectricData> further = dataOf(DielectricPoint.class);
        if (measuredAt.isEmpty()) {
            if (further.isEmpty()) {
                return List.of();
            }
            throw DesignException.at(
                    dielectric,
                    Literals.DIELECTRIC__MEASURED_AT,
                    "measuredAt is missing; its own permittivity and loss tangent are one row of its table");
        }
        var rows = new ArrayList<Point>();
        rows.add(new Point(
                measuredAt.getAsDouble(),
                values.get(dielectric, Literals.DIELECTRIC__PERMITTIVITY),
                values.get(dielectric, Literals.DIELECTRIC__LOSS_TANGENT)));
        for (DielectricData row : further) {
            rows.add(new Point(
                    values.get(row, MaterialsPackage.Literals.DIELECTRIC_POINT__FREQUENCY),
                    values.get(row, MaterialsPackage.Literals.DIELECTRIC_POINT__PERMITTIVITY),
                    values.get(row, MaterialsPackage.Literals.DIELECTRIC_POINT__LOSS_TANGENT)));
        }
        return rows;
    }

    private List<DielectricData> dataOf(Class<? extends DielectricData> kind) {
        return MaterialLibrary.dataOf(dielectric).stream()
                .filter(kind::isInstance)
                .toList();
    }

    private MaterialModel through(EObject place, double permittivity, double lossTangent) {
        OptionalDouble measuredAt = values.find(dielectric, Literals.DIELECTRIC__MEASURED_AT);
        try {
            return measuredAt.isEmpty() || lossTangent == 0
                    ? new IsotropicDielectric(permittivity, lossTangent)
                    : new WidebandDielectric(permittivity, lossTangent, measuredAt.getAsDouble());
        } catch (IllegalArgumentException impossible) {
            throw DesignException.at(place, null, String.valueOf(impossible.getMessage()));
        }
    }
}
