package org.wavewright.editing.board;

import java.util.List;
import org.wavewright.editing.Edit;
import org.wavewright.editing.LibraryMaterials;
import org.wavewright.editing.Names;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Material;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.stackup.CopperFacing;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupFactory;
import org.wavewright.model.support.Labels;

/** Boards of FR-4 about 1.6 mm thick, to start from. */
public final class NewBoards {
    /** The numbers of copper layers that are offered. */
    public static final List<Integer> SIZES = List.of(2, 4, 6);

    static final String COPPER_THICKNESS = "1 oz";

    private NewBoards() {}

    public static String title(int copperLayers) {
        return copperLayers + "-layer board";
    }

    /** Adds a board of one of the {@link #SIZES}. Every signal layer lies beside a plane, and every inner one between two. */
    public static Edit add(Design design, int copperLayers) {
        return Edit.creating("Add " + title(copperLayers), design, () -> {
            Stackup board = StackupFactory.eINSTANCE.createStackup();
            design.getStackups().add(board);
            Names.giveFree(board, "board");
            board.setMetal((Conductor) entry(design, "standard ED foil"));
            board.setMask((Dielectric) entry(design, "solder mask PSR-4000 BN"));
            String planes =
                    switch (copperLayers) {
                        case 2 -> "SP";
                        case 4 -> "SPSP";
                        default -> "SPSPPS";
                    };
            String core =
                    switch (copperLayers) {
                        case 2 -> "1.5 mm";
                        case 4 -> "1 mm";
                        default -> "0.36 mm";
                    };
            for (int number = copperLayers; number >= 1; number--) {
                CopperLayer copper = copper(board, board.getLayers().size(), "L" + number);
                copper.setRole(planes.charAt(number - 1) == 'P' ? CopperRole.PLANE : CopperRole.SIGNAL);
                if (number % 2 == 1 && number > 1) {
                    copper.setFacing(CopperFacing.DOWN);
                }
                if (number > 1) {
                    boolean isCore = number % 2 == 1 || copperLayers == 2;
                    CrossSectionLayer layer = WaveFactory.eINSTANCE.createCrossSectionLayer();
                    board.getLayers().add(layer);
                    layer.setName(isCore ? "core" + (copperLayers > 4 ? number / 2 : "") : "prepreg" + number / 2);
                    layer.setThickness(isCore ? core : "0.21 mm");
                    layer.setDielectric((Dielectric) entry(design, isCore ? "FR-4" : "S1141 2116 prepreg"));
                }
            }
            return List.of(board);
        });
    }

    static CopperLayer copper(Stackup board, int index, String name) {
        CopperLayer copper = StackupFactory.eINSTANCE.createCopperLayer();
        board.getLayers().add(index, copper);
        Names.giveFree(copper, name);
        copper.setThickness(COPPER_THICKNESS);
        copper.setEtchAngle("70 deg");
        return copper;
    }

    static Material entry(Design design, String name) {
        return LibraryMaterials.take(
                design, Labels.find(MaterialLibrary.materials(), name).orElseThrow());
    }
}
