package org.wavewright.ui.editor.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.action.Separator;
import org.wavewright.core.translation.Boards;
import org.wavewright.editing.Edits;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Material;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.materials.SurfacePlating;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.stackup.CopperFacing;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** The table of a stack-up's layers, from the top down as a fabrication drawing has it. */
record LayerRows(Stackup stackup, Cells cells) {
    static final List<String> HEADINGS =
            List.of("Layer", "Type", "Material", "Thickness", "Dk", "Df", "Rq", "Etch", "Finish");

    List<CellTable.Row> all() {
        boolean board = BoardLayers.isBoard(stackup);
        var rows = new ArrayList<CellTable.Row>();
        rows.add(board ? mask() : plane("Floor"));
        for (CrossSectionLayer layer : stackup.getLayers()) {
            rows.add(
                    new CellTable.Row(layer, layer instanceof CopperLayer copper ? copper(copper) : dielectric(layer)));
        }
        if (board || stackup.isCovered()) {
            rows.add(board ? mask() : plane("Cover"));
        }
        Collections.reverse(rows);
        return rows;
    }

    private CellTable.Row mask() {
        var row = new ArrayList<>(List.of(
                Cell.EMPTY,
                Cell.shown("Mask", "The same solder mask is on both faces"),
                cells.material(stackup, StackupPackage.Literals.STACKUP__MASK, "(none)", any -> true)));
        if (stackup.getMask() != null) {
            row.add(cells.quantity(stackup, StackupPackage.Literals.STACKUP__MASK_THICKNESS));
            row.addAll(constants(stackup.getMask()));
        }
        return new CellTable.Row(stackup, row);
    }

    private CellTable.Row plane(String name) {
        return new CellTable.Row(
                stackup,
                List.of(
                        Cell.shown(name, ""),
                        Cell.shown("Plane", "It becomes a copper layer when you add one"),
                        cells.material(stackup, StackupPackage.Literals.STACKUP__METAL, "(perfect)", any -> true)));
    }

    private List<Cell> dielectric(CrossSectionLayer layer) {
        var row = new ArrayList<>(List.of(
                cells.name(layer),
                Cell.shown("Dielectric", ""),
                cells.material(layer, Literals.CROSS_SECTION_LAYER__DIELECTRIC, "(air)", any -> true),
                cells.quantity(layer, Literals.CROSS_SECTION_LAYER__THICKNESS)));
        if (layer.getDielectric() != null) {
            row.addAll(constants(layer.getDielectric()));
        }
        return row;
    }

    private List<Cell> constants(Dielectric dielectric) {
        return Stream.of(Literals.DIELECTRIC__PERMITTIVITY, Literals.DIELECTRIC__LOSS_TANGENT)
                .map(constant -> cells.quantity(dielectric, constant).quietIf(!dielectric.eIsSet(constant)))
                .toList();
    }

    private List<Cell> copper(CopperLayer copper) {
        String usual = stackup.getMetal() == null ? "(perfect)" : Labels.nameOf(stackup.getMetal());
        return List.of(
                cells.name(copper),
                type(copper),
                cells.material(copper, StackupPackage.Literals.COPPER_LAYER__METAL, usual, metal -> !isPlated(metal)),
                cells.quantity(copper, Literals.CROSS_SECTION_LAYER__THICKNESS),
                Cell.EMPTY,
                Cell.EMPTY,
                roughness(copper),
                copper.getRole() == CopperRole.SIGNAL
                        ? cells.quantity(copper, StackupPackage.Literals.COPPER_LAYER__ETCH_ANGLE)
                        : Cell.EMPTY,
                BoardLayers.isOuter(copper)
                        ? cells.material(
                                copper, StackupPackage.Literals.COPPER_LAYER__FINISH, "(none)", LayerRows::isPlated)
                        : Cell.EMPTY);
    }

    private Cell type(CopperLayer copper) {
        boolean up = BoardLayers.facesUp(copper);
        String text = (copper.getRole() == CopperRole.PLANE ? "Plane" : "Signal") + (up ? " ↑" : " ↓");
        return Cell.chosen(text, "The arrow points away from the treated side of the foil", menu -> {
            for (CopperRole role : CopperRole.values()) {
                menu.add(cells.option(
                        role == CopperRole.PLANE ? "Plane" : "Signal",
                        copper.getRole() == role,
                        Edits.set(copper, StackupPackage.Literals.COPPER_LAYER__ROLE, role)));
            }
            menu.add(new Separator());
            for (CopperFacing facing : BoardLayers.isOuter(copper) ? new CopperFacing[0] : CopperFacing.values()) {
                menu.add(cells.option(
                        "Facing " + facing.getLiteral(),
                        copper.getFacing() == facing,
                        Edits.set(copper, StackupPackage.Literals.COPPER_LAYER__FACING, facing)));
            }
        });
    }

    /** That of the foil, until the layer is given its own. */
    private Cell roughness(CopperLayer copper) {
        EAttribute attribute = StackupPackage.Literals.COPPER_LAYER__ROUGHNESS;
        if (copper.eIsSet(attribute)) {
            return cells.quantity(copper, attribute);
        }
        String text;
        try {
            OptionalDouble rms = Boards.roughnessOf(copper, cells.values());
            text = rms.isPresent() ? Notation.number(rms.getAsDouble() * 1e6, 2) + " µm" : "of foil";
        } catch (DesignException faulty) {
            text = "?";
        }
        return Cell.typed(text, Labels.documentation(attribute), "", typed -> {
                    boolean bare = Literal.parse(typed)
                            .filter(number -> number.suffix().isEmpty())
                            .isPresent();
                    return cells.open()
                            .run(Edits.set(copper, attribute, bare ? typed + " um" : typed)
                                    .then(none ->
                                            Values.of(Edits.designOf(copper)).find(copper, attribute)));
                })
                .quietIf(true);
    }

    private static boolean isPlated(Material material) {
        try {
            return MaterialLibrary.finishesOf((Conductor) material).stream().anyMatch(SurfacePlating.class::isInstance);
        } catch (DesignException unknownEntry) {
            return false;
        }
    }
}
