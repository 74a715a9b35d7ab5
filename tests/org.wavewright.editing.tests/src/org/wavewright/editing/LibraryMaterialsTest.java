package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Design;
import org.wavewright.model.Material;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.support.Labels;
import org.wavewright.testing.Solve;

class LibraryMaterialsTest {
    private static Material entry(String name) {
        return Labels.find(MaterialLibrary.materials(), name).orElseThrow();
    }

    @Test
    void anEntryThatIsPickedTwiceIsAddedOnce() {
        Design design = Solve.parse("<dielectric name='FR-4' library='FR-4' permittivity='4'/>"
                + "<structure xsi:type='wave:CrossSection' name='s'><layer name='a'/><layer name='b'/></structure>");
        var layers = ((CrossSection) design.getStructures().get(0)).getLayers();

        layers.forEach(layer -> LibraryMaterials.assign(layer, Literals.CROSS_SECTION_LAYER__DIELECTRIC, entry("FR-4"))
                .apply());

        assertEquals(List.of("FR-4", "FR-4_2"), Labels.namesOf(design.getDielectrics()));
        assertSame(design.getDielectrics().get(1), layers.get(0).getDielectric());
        assertSame(design.getDielectrics().get(1), layers.get(1).getDielectric());
    }

    @Test
    void aMaterialThatLeavesTheLibraryKeepsItsTableAndItsPlatings() {
        Design design =
                Solve.parse("<dielectric name='d' library='370HR'/><conductor name='c' library='copper with ENIG'/>");

        Edits.set(design.getDielectrics().get(0), Literals.MATERIAL__LIBRARY, null)
                .apply();
        Edits.set(design.getConductors().get(0), Literals.MATERIAL__LIBRARY, null)
                .apply();

        assertEquals("2 GHz", design.getDielectrics().get(0).getMeasuredAt());
        assertEquals(4, design.getDielectrics().get(0).getData().size());
        assertEquals(2, design.getConductors().get(0).getFinishes().size());
        assertEquals(2, entry("copper with ENIG").eContents().size());

        Edits.set(design.getConductors().get(0), Literals.MATERIAL__LIBRARY, "HVLP foil")
                .apply();
        assertEquals(List.of(), design.getConductors().get(0).getFinishes());
    }

    @Test
    void aListShowsTheMainValues() {
        assertEquals("RO4350B (εr 3.66, tan δ 0.0037, 10 GHz)", LibraryMaterials.label(entry("RO4350B")));
        assertEquals("HVLP foil (Rz 1.2 µm)", LibraryMaterials.label(entry("HVLP foil")));
    }
}
