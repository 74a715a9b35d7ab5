package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wavewright.model.Conductor;
import org.wavewright.model.SurfaceFinish;
import org.wavewright.model.WavePackage;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.materials.MaterialsPackage.Literals;
import org.wavewright.model.materials.MetalFaces;
import org.wavewright.model.materials.RoughnessModel;
import org.wavewright.model.materials.SurfacePlating;
import org.wavewright.model.materials.SurfaceRoughness;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Finish;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Plating;
import org.wavewright.physics.material.Roughness;

/** Reads a conductor with the finish of each face. */
record MetalReader(Conductor conductor, Values values) {
    Metal read() {
        List<SurfaceFinish> finishes = MaterialLibrary.finishesOf(conductor);
        return new Metal(
                values.get(conductor, WavePackage.Literals.CONDUCTOR__CONDUCTIVITY),
                finishOf(Face.UNDERSIDE, finishes),
                finishOf(Face.TOP, finishes),
                finishOf(Face.SIDES, finishes));
    }

    private Finish finishOf(Face face, List<SurfaceFinish> finishes) {
        Roughness roughness = new Roughness.Gradient(commonHeight().orElse(0));
        var platings = new ArrayList<Plating>();
        for (SurfaceFinish finish : finishes) {
            if (finish instanceof SurfaceRoughness rough && covers(rough.getFaces(), face)) {
                roughness = roughness(rough);
            } else if (finish instanceof SurfacePlating plating && covers(plating.getFaces(), face)) {
                platings.add(new Plating(
                        values.get(plating, Literals.SURFACE_PLATING__THICKNESS),
                        values.get(plating, Literals.SURFACE_PLATING__CONDUCTIVITY),
                        values.get(plating, Literals.SURFACE_PLATING__PERMEABILITY),
                        values.find(plating, Literals.SURFACE_PLATING__RESONANCE)
                                .orElse(Double.POSITIVE_INFINITY),
                        values.get(plating, Literals.SURFACE_PLATING__DAMPING)));
            }
        }
        return new Finish(roughness, platings);
    }

    private static boolean covers(MetalFaces faces, Face face) {
        return switch (faces) {
            case ALL -> true;
            case UNDERSIDE -> face == Face.UNDERSIDE;
            case TOP -> face == Face.TOP;
            case SIDES -> face == Face.SIDES;
            case EXPOSED -> face != Face.UNDERSIDE;
        };
    }

    private Roughness roughness(SurfaceRoughness rough) {
        long sizes = Stream.of(
                        Literals.SURFACE_ROUGHNESS__RMS,
                        Literals.SURFACE_ROUGHNESS__RZ,
                        Literals.SURFACE_ROUGHNESS__RADIUS)
                .filter(size -> values.has(rough, size))
                .count();
        if (sizes > 1) {
            throw DesignException.at(rough, null, "give only one of rms, rz and radius");
        }
        OptionalDouble radius = values.find(rough, Literals.SURFACE_ROUGHNESS__RADIUS);
        OptionalDouble ratio = values.find(rough, Literals.SURFACE_ROUGHNESS__SURFACE_RATIO);
        if (rough.getModel() == RoughnessModel.HURAY) {
            var spheres = Roughness.Huray.cannonball(radius.isPresent() ? 0 : Roughness.RZ_PER_RMS * height(rough));
            return new Roughness.Huray(radius.orElse(spheres.radius()), ratio.orElse(spheres.surfaceRatio()));
        } else if (radius.isPresent() || ratio.isPresent()) {
            throw DesignException.at(
                    rough, Literals.SURFACE_ROUGHNESS__MODEL, "radius and surfaceRatio need the model 'huray'");
        }
        return rough.getModel() == RoughnessModel.GRADIENT
                ? new Roughness.Gradient(height(rough))
                : new Roughness.Hammerstad(height(rough));
    }

    /** The RMS height. */
    private double height(SurfaceRoughness rough) {
        if (values.has(rough, Literals.SURFACE_ROUGHNESS__RZ)) {
            return values.get(rough, Literals.SURFACE_ROUGHNESS__RZ) / Roughness.RZ_PER_RMS;
        } else if (values.has(rough, Literals.SURFACE_ROUGHNESS__RMS)) {
            return values.get(rough, Literals.SURFACE_ROUGHNESS__RMS);
        }
        return commonHeight()
                .orElseThrow(() -> DesignException.at(
                        rough, Literals.SURFACE_ROUGHNESS__RMS, "it needs rms or rz, or a conductor with a roughness"));
    }

    private OptionalDouble commonHeight() {
        return values.find(conductor, WavePackage.Literals.CONDUCTOR__ROUGHNESS);
    }
}
